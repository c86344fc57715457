test_include = include_directories('.')
test_environment = {'CMOCKA_MESSAGE_OUTPUT': 'TAP', 'DIOPH_SOURCE_DIR': meson.project_source_root()}

# Each folder sets `tests`, the cmocka programs that it holds, and may register other tests itself.
threaded = ['abi/host', 'search/threads'] # also in the suite `threads`
folders = [
  'lattice', 'weights', 'lp', 'solver', 'solver/ball', 'solver/branch', 'equivalence', 'formats', 'abi',
  'search', 'cli',
]
foreach folder : folders
  subdir(folder)
  foreach name : tests
    program = executable(
      folder.underscorify() + '_' + name, folder / name + '.cpp',
      include_directories: test_include,
      dependencies: [cmocka, internal_dep],
      override_options: [light_optimization, 'unity=off'],
    )
    suites = [folder.split('/')[0]] + (folder / name in threaded ? ['threads'] : [])
    test(folder / name, program, suite: suites, protocol: 'tap', env: test_environment, timeout: 300)
  endforeach
endforeach

subdir('applications')

if get_option('bench')
  subdir('bench')
endif
if get_option('fuzz')
  subdir('fuzz')
endif
