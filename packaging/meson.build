# The files for pkg-config and CMake, and the man page.

cpp_runtime = meson.get_compiler('cpp').get_define('_LIBCPP_VERSION', prefix: '#include <version>') == '' ? 'stdc++' : 'c++'

fortran_in_pkgconfig = []
foreach name : fortran_names
  fortran_in_pkgconfig += '${prefix}' / fortran_folder / name
endforeach

import('pkgconfig').generate(
  libdioph,
  description: 'Exact integer optimisation by lattices',
  requires: gmp,
  requires_private: mpfr,
  libraries_private: ['-l' + cpp_runtime, '-lm', '-pthread'],
  unescaped_variables: {'fortran_sources': ' '.join(fortran_in_pkgconfig)},
)

# The CMake files find the prefix from their own place, so that an installed tree can be moved.
cmake_folder = get_option('libdir') / 'cmake' / 'dioph'
cmake_prefix = get_option('prefix')
if not import('fs').is_absolute(cmake_folder)
  cmake_prefix = '${_dioph_here}'
  foreach step : cmake_folder.split('/')
    cmake_prefix += '/..'
  endforeach
endif

cmake_values = {
  'VERSION': meson.project_version(),
  'MAJOR': meson.project_version().split('.')[0],
  'POINTER_SIZE': meson.get_compiler('c').sizeof('void *'),
  'PREFIX': cmake_prefix,
  'LIBDIR': '${_dioph_prefix}' / get_option('libdir'),
  'INCLUDEDIR': '${_dioph_prefix}' / get_option('includedir'),
  'FORTRANDIR': '${_dioph_prefix}' / fortran_folder,
  'FORTRAN_NAMES': ' '.join(fortran_names),
  'CPP_RUNTIME': cpp_runtime,
}
foreach name : ['dioph-config.cmake', 'dioph-config-version.cmake']
  configure_file(input: name + '.in', output: name, configuration: cmake_values, install_dir: cmake_folder)
endforeach

# The man page takes its options from the command's help, so that the two cannot differ.
if is_variable('dioph_command')
  built = meson.is_cross_build() ? [] : [dioph_command]
  custom_target(
    input: ['man.py', 'dioph.1.in'],
    output: 'dioph.1',
    command: [find_program('python3'), '@INPUT@', meson.project_version(), built],
    capture: true,
    install: true,
    install_dir: get_option('mandir') / 'man1',
  )
endif
