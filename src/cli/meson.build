cli_dependencies = [gmp]
cli_found = not get_option('cli').disable_auto_if(meson.is_subproject()).disabled()
foreach name : ['CLI11', 'nlohmann_json', 'zlib']
  if cli_found
    cli_dependencies += dependency(name, required: get_option('cli'), include_type: 'system')
    cli_found = cli_dependencies[-1].found()
  endif
endforeach
if not cli_found
  subdir_done()
endif

# Everything but main(), for the command and its twins.
cli_parts = static_library(
  'cli',
  'approximate.cpp',
  'check.cpp',
  'checkpoint.cpp',
  'compress.cpp',
  'compress_forms.cpp',
  'convert.cpp',
  'decompose.cpp',
  'guarantee.cpp',
  'input.cpp',
  'json.cpp',
  'long_search.cpp',
  'options.cpp',
  'output.cpp',
  'pace.cpp',
  'parse.cpp',
  'program.cpp',
  'progress.cpp',
  'report.cpp',
  'search_here.cpp',
  'session.cpp',
  'shrink.cpp',
  'signals.cpp',
  'solution_file.cpp',
  'solve.cpp',
  'stream.cpp',
  'verify.cpp',
  'weights_output.cpp',
  include_directories: [public_include, private_include],
  dependencies: cli_dependencies,
  cpp_args: ['-DZLIB_CONST'],
  override_options: [light_optimization],
)

# Loading the library and the C++ runtime takes longer than solving a small model, so by default they are linked in.
static_runtime = meson.get_compiler('cpp').get_supported_link_arguments('-static-libstdc++', '-static-libgcc')
cli_dep = declare_dependency(
  link_with: [cli_parts] + (get_option('static_command') ? parts : [libdioph]),
  include_directories: [public_include, private_include],
  dependencies: cli_dependencies + [mpfr, threads],
  link_args: get_option('static_command') ? static_runtime : [],
)
dioph_command = executable('dioph', 'main.cpp', dependencies: cli_dep, install: true)

subdir('mpi')
