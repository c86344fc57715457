peers = static_library(
  'peers', 'commands.cpp', 'in_process.cpp', 'process.cpp',
  dependencies: [internal_dep, dependency('isl')],
)
foreach name, sources : {'race': ['race.cpp', 'families.cpp'], 'crosscheck': ['crosscheck.cpp']}
  executable(name, sources, include_directories: test_include, link_with: peers, dependencies: [cmocka, internal_dep])
endforeach
