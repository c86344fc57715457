tests = ['checkpoint', 'parts']

test(
  'search/threads',
  executable(
    'search_threads', 'threads.cpp',
    include_directories: test_include,
    dependencies: [cmocka, internal_dep],
    override_options: ['optimization=1', 'unity=off'],
  ),
  suite: ['search', 'threads'], protocol: 'tap', env: test_environment, timeout: 300,
)
