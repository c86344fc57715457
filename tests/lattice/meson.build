tests = ['reduce']
