tests = ['deep', 'small']
