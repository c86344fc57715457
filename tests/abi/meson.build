tests = ['allocation', 'arguments', 'vector']

test(
  'abi/host',
  executable(
    'abi_host', 'host.cpp',
    include_directories: test_include,
    dependencies: [cmocka, internal_dep],
    override_options: ['optimization=1', 'unity=off'],
  ),
  suite: ['abi', 'threads'], protocol: 'tap', env: test_environment, timeout: 300,
)
