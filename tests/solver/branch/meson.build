tests = ['exhaustive']
