sources = files('tableau.cpp', 'tableau_of.cpp')
