tests = ['reduce']
tests += ['block']
