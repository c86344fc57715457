tests = []

# These run the command, so they are registered here.
foreach name : cli_found ? ['command'] : []
  program = executable(
    'cli_' + name, name + '.cpp',
    include_directories: test_include,
    dependencies: [cmocka, internal_dep, cli_dependencies],
    override_options: ['optimization=0', 'unity=off'],
  )
  test(
    'cli' / name, program,
    suite: 'cli', protocol: 'tap', depends: dioph_command, timeout: 300,
    env: test_environment + {'DIOPH_COMMAND_DIR': meson.project_build_root() / 'src' / 'cli'},
  )
endforeach
