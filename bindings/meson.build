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
