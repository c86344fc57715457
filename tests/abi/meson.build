tests = ['vector']
