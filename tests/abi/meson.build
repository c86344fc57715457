tests = ['allocation', 'arguments', 'host', 'vector']
