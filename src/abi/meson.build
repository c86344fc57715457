sources = files(
  'arguments.cpp',
  'boundary.cpp',
  'buffer.cpp',
  'context.cpp',
  'model_edit.cpp',
  'model_query.cpp',
  'vector.cpp',
)
