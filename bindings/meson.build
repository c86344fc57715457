# A .mod file suits one compiler only, so the Fortran module is installed as source. This is its order of compilation.
fortran_names = [
  'dioph_c.f90', 'dioph_types.f90', 'dioph_sessions.f90', 'dioph_conversions.f90', 'dioph_weights.f90',
  'dioph_models.f90', 'dioph_solver.f90', 'dioph.f90',
]
fortran_folder = get_option('datadir') / 'dioph' / 'fortran'
fortran_sources = []
foreach name : fortran_names
  fortran_sources += files('fortran' / 'src' / name)
endforeach
install_data(fortran_sources, install_dir: fortran_folder)

# The rest is tests. A missing toolchain is a skipped test, or with -Dbindings=enabled an error (Julia excepted).
wanted = get_option('bindings').disable_auto_if(meson.is_subproject() or get_option('tests').disabled())
python = find_program('python3', required: wanted)
if not python.found()
  subdir_done()
endif

here = meson.current_source_dir()
tap = {'protocol': 'tap', 'timeout': 600}
prints = files('tests/prints.py')
variables = {'DIOPH_LIBRARY': libdioph.full_path(), 'PYTHONDONTWRITEBYTECODE': '1'}
missing = {}

foreach language : ['fortran', 'julia', 'python', 'rust']
  check = [files('declarations/generate.py'), '--check', language]
  test(language / 'declarations', python, args: check, env: variables, suite: language, kwargs: tap)
endforeach

if add_languages('fortran', required: wanted, native: false)
  # gfortran 12 reports maybe-uninitialized for the bounds of every unallocated array.
  gnu = meson.get_compiler('fortran').get_id() == 'gcc'
  strict = gnu ? ['-std=f2008', '-fcheck=all,no-array-temps', '-Wno-maybe-uninitialized'] : []
  fortran = {'fortran_args': strict, 'override_options': ['unity=off', 'optimization=0']}
  module = static_library('dioph_fortran', fortran_sources, 'fortran/tests/tap.f90', kwargs: fortran)
  foreach name : ['vectors', 'interface']
    source = 'fortran' / 'tests' / name + '.f90'
    program = executable('fortran_' + name, source, link_with: [module, libdioph], link_language: 'fortran', kwargs: fortran)
    test('fortran' / name, program, args: files('tests/vectors.txt'), suite: 'fortran', kwargs: tap)
  endforeach
  source = 'fortran/examples/example.f90'
  program = executable('fortran_example', source, link_with: [module, libdioph], link_language: 'fortran', kwargs: fortran)
  expected = '7 3 1;66666666666666666666666666668'
  test('fortran/example', python, args: [prints, expected, program], suite: 'fortran', kwargs: tap)
else
  missing += {'fortran': 'no Fortran compiler'}
endif

if run_command(python, '-c', 'import sys; sys.exit(sys.version_info < (3, 11))', check: false).returncode() == 0
  package = {'env': variables + {'PYTHONPATH': here / 'python' / 'src'}, 'depends': libdioph, 'suite': 'python'} + tap
  test('python/tests', python, args: files('python/tests/run.py'), kwargs: package)
  expected = '[3, 5, 1];optimal 66666666666666666666666666668'
  example = [python.full_path(), files('python/examples/example.py')]
  test('python/example', python, args: [prints, expected, example], kwargs: package)
else
  missing += {'python': 'Python is older than 3.11'}
endif

cargo = find_program('cargo', required: wanted)
if cargo.found()
  test(
    'rust/tests', python,
    args: [files('tests/cargo_tap.py'), cargo.full_path()],
    workdir: here / 'rust',
    env: {
      'CARGO_TARGET_DIR': meson.current_build_dir() / 'cargo',
      'PKG_CONFIG_PATH': meson.global_build_root() / 'meson-uninstalled',
      'LD_LIBRARY_PATH': import('fs').parent(libdioph.full_path()),
    },
    depends: libdioph, priority: 1, suite: 'rust', kwargs: tap,
  )
else
  missing += {'rust': 'no cargo'}
endif

test('julia/sources', python, args: files('tests/julia_sources.py'), env: variables, suite: 'julia', kwargs: tap)
julia = find_program('julia', required: false)
if julia.found()
  arguments = ['--startup-file=no', '--project=' + here / 'julia', files('julia/test/runtests.jl')]
  test('julia/tests', julia, args: arguments, env: variables, depends: libdioph, suite: 'julia', timeout: 600)
else
  missing += {'julia': 'no Julia runtime'}
endif

foreach language, reason : missing
  skip = ['-c', 'import sys; print(*sys.argv[1:], sep=chr(10))', '1..1', f'ok 1 @language@ # SKIP @reason@']
  test(language / 'tests', python, args: skip, suite: language, kwargs: tap)
endforeach
