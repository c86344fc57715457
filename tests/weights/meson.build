tests = ['compact', 'paper']
