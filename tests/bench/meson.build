# fplll and FLINT are peers to measure against. The library does not use them.
lattice_peers = [dependency('fplll'), meson.get_compiler('cpp').find_library('flint', has_headers: 'flint/fmpz_lll.h')]
peer_timing = static_library(
  'peer_timing', 'peers.cpp',
  include_directories: test_include,
  dependencies: [internal_dep, lattice_peers],
)
foreach name : ['lattice', 'weights']
  executable(
    name, name + '.cpp',
    include_directories: test_include,
    link_with: peer_timing,
    dependencies: [cmocka, internal_dep, lattice_peers],
    override_options: ['unity=off'],
  )
endforeach

executable(
  'replay', 'replay.cpp',
  include_directories: test_include,
  dependencies: [cmocka, internal_dep],
  override_options: ['unity=off'],
)
subdir('solvers')
executable('latency', 'latency.cpp', include_directories: test_include, dependencies: [cmocka, internal_dep])
