mpi = dependency('mpi', language: 'c', required: get_option('mpi'), include_type: 'system')
if mpi.found()
  dioph_mpi_command = executable(
    'dioph-mpi', 'coordinator.cpp', 'main.cpp', 'messages.cpp', 'worker.cpp',
    cpp_args: ['-DOMPI_SKIP_MPICXX', '-DMPICH_SKIP_MPICXX'],
    dependencies: [cli_dep, mpi],
    override_options: [light_optimization],
    install: true,
  )
endif
