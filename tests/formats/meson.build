tests = ['models', 'text', 'writing']
