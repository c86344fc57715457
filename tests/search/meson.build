tests = ['checkpoint', 'parts', 'threads']

# These kill and signal real processes.
if cli_found
  python3 = find_program('python3')
  test(
    'search/kills', python3,
    args: ['-B', files('kills.py'), dioph_command], suite: 'search', protocol: 'tap', timeout: 600,
  )
  mpirun = find_program('mpirun', required: get_option('mpi'))
  if mpi.found() and mpirun.found()
    test(
      'search/ranks', python3,
      args: ['-B', files('ranks.py'), mpirun.full_path(), dioph_mpi_command, dioph_command],
      suite: ['search', 'mpi'], protocol: 'tap', timeout: 600,
    )
  endif
endif
