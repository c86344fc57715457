sources = files('budget.cpp', 'environment.cpp', 'exact.cpp', 'matrix.cpp', 'size_limits.cpp')
