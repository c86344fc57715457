# docs/formats.md has the commands that build and run these.
fuzz_dep = declare_dependency(
  link_with: parts,
  link_args: '-fsanitize=fuzzer',
  include_directories: [public_include, private_include, test_include],
  dependencies: [gmp, mpfr, threads],
)

fuzz_targets = [executable('fuzz_numbers', 'numbers.cpp', dependencies: fuzz_dep)]
foreach format : ['lp', 'mps']
  fuzz_targets += executable('fuzz_' + format, 'model.cpp', cpp_args: '-DFUZZED_FORMAT=' + format, dependencies: fuzz_dep)
endforeach
if cli_found
  fuzz_targets += executable(
    'fuzz_solution', 'solution.cpp',
    link_with: cli_parts,
    dependencies: [fuzz_dep, cli_dependencies],
  )
endif
alias_target('fuzz', fuzz_targets)
