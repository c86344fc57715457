# docs/formats.md has the commands that build and run these.
fuzzed_parts = []
abi_part = []
foreach part : parts
  if part.name() in ['numbers', 'model', 'formats']
    fuzzed_parts += part
  elif part.name() == 'abi'
    abi_part += part
  endif
endforeach
fuzz_dep = declare_dependency(
  link_with: fuzzed_parts,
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
    link_with: [cli_parts, abi_part],
    dependencies: [fuzz_dep, cli_dependencies],
  )
endif
alias_target('fuzz', fuzz_targets)
