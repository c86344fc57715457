sources = files('solve.cpp', 'tableau.cpp', 'tableau_of.cpp')
