tests = ['simplex']
