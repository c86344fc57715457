sources = files(
  'arguments.cpp',
  'boundary.cpp',
  'buffer.cpp',
  'context.cpp',
  'files.cpp',
  'model_edit.cpp',
  'model_query.cpp',
  'text.cpp',
  'vector.cpp',
)
