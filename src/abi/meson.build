sources = files(
  'arguments.cpp',
  'boundary.cpp',
  'buffer.cpp',
  'context.cpp',
  'files.cpp',
  'guarantee.cpp',
  'model_edit.cpp',
  'model_query.cpp',
  'text.cpp',
  'vector.cpp',
  'weights.cpp',
)
