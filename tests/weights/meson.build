tests = ['certificate', 'compact', 'large', 'paper']
