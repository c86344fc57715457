tests = ['exhaustive', 'proofs']
