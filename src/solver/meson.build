sources = files(
  'frame.cpp',
)
subdir('ball')
subdir('branch')
