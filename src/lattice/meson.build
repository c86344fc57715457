sources = files(
  'float_matrix.cpp',
  'kernel.cpp',
  'nearest_plane.cpp',
  'reduce.cpp',
  'rounds.cpp',
  'transform.cpp',
  'triangle.cpp',
)
sources += files('block.cpp', 'block_basis.cpp', 'shortest.cpp')
