# These go through the shared library, as the programs do.
foreach name : ['clique', 'flow', 'membership', 'steps', 'programs']
  program = executable(
    'applications_' + name, name + '.cpp',
    include_directories: [test_include, private_include],
    dependencies: [cmocka, applications_dep],
    override_options: [light_optimization, 'unity=off'],
  )
  test(
    'applications' / name, program,
    args: name == 'programs' ? application_programs : [],
    suite: name == 'steps' ? ['applications', 'long'] : 'applications',
    protocol: 'tap', env: test_environment, timeout: 300,
  )
endforeach
