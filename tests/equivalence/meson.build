tests = ['lengths', 'shrink', 'verify']

executable(
  'equivalence_measure', 'measure.cpp',
  include_directories: test_include,
  dependencies: [cmocka, internal_dep],
  build_by_default: false,
)
