tests = ['lengths', 'shrink', 'verify']

executable(
  'equivalence_measure', 'measure.cpp',
  include_directories: test_include,
  dependencies: [cmocka, internal_dep],
  build_by_default: false,
)

equivalence_python = find_program('python3', required: false)
if is_variable('dioph_command') and equivalence_python.found()
  test(
    'equivalence/command', equivalence_python,
    args: [files('command.py'), dioph_command],
    suite: 'equivalence', protocol: 'tap', timeout: 300,
  )
endif
