sources = files('check.cpp', 'model.cpp')
