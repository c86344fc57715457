# A folder includes only those before it in this list.
layers = ['numbers', 'model', 'lattice', 'weights', 'lp', 'solver', 'equivalence', 'formats', 'abi']

private_include = include_directories('.')
parts = []
foreach layer : layers
  subdir(layer) # sets `sources`
  if sources.length() == 0
    continue
  endif
  parts += static_library(
    layer, sources,
    include_directories: [public_include, private_include],
    dependencies: [gmp, mpfr, threads],
    cpp_args: ['-fno-math-errno', '-fno-semantic-interposition'],
    gnu_symbol_visibility: layer == 'abi' ? 'default' : 'inlineshidden', # dioph.map then keeps dioph_* alone
    pic: true,
    override_options: ['cpp_std=c++20'], # a subproject would otherwise get its parent's standard
  )
endforeach

version_script = meson.current_source_dir() / 'abi' / 'dioph.map'
libdioph = shared_library(
  'dioph',
  link_whole: parts,
  dependencies: [gmp, mpfr, threads],
  link_args: ['-Wl,--version-script=' + version_script],
  link_depends: version_script,
  version: meson.project_version(),
  soversion: '1',
  install: true,
)
libdioph_static = static_library('dioph', link_whole: parts, dependencies: [gmp, mpfr, threads], install: true)
install_headers('../include/dioph.h')

dioph_dep = declare_dependency(
  link_with: get_option('default_library') == 'static' ? libdioph_static : libdioph,
  include_directories: public_include,
  dependencies: gmp,
)
meson.override_dependency('dioph', dioph_dep)

# For tests and benchmarks of code that the ABI does not export.
internal_dep = declare_dependency(
  link_with: parts,
  include_directories: [public_include, private_include],
  dependencies: [gmp, mpfr, threads],
)

subdir('cli')
