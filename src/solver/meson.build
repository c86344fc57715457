sources = []
subdir('ball')
subdir('branch')
