sources = files('budget.cpp', 'elimination.cpp', 'environment.cpp', 'exact.cpp', 'matrix.cpp', 'size_limits.cpp')
