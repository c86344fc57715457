tests = ['exhaustive', 'limits', 'unbounded']
