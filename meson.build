project(
  'dioph', 'c', 'cpp',
  version: '1.0.0',
  license: 'MIT',
  meson_version: '>=1.0.0',
  default_options: ['c_std=c99', 'cpp_std=c++20', 'buildtype=release', 'optimization=2', 'warning_level=2'],
)

# GCC 12 reports this wrongly for an empty std::optional of a GMP number.
add_project_arguments(meson.get_compiler('cpp').get_supported_arguments('-Wno-maybe-uninitialized'), language: 'cpp')

# For the command and the tests, where compiling takes longer than running, and much longer under a sanitizer.
light_optimization = 'optimization=' + (get_option('b_sanitize') == 'none' ? '1' : '0')

gmp = dependency('gmp')
mpfr = dependency('mpfr')
threads = dependency('threads')
public_include = include_directories('include')

subdir('src')
subdir('bindings')
subdir('packaging')

cmocka = dependency('cmocka', required: get_option('tests').disable_auto_if(meson.is_subproject()))
if cmocka.found()
  subdir('docs/examples/applications')
  subdir('tests')
endif
