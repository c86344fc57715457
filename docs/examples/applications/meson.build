# The three applications of docs/applications.md. They use the public header, GMP and MPFR, and nothing from src/.
applications_include = include_directories('.')
applications_library = static_library(
  'applications',
  files(
    'clique/certificate.cpp',
    'clique/clique.cpp',
    'clique/graph.cpp',
    'clique/real_matrix.cpp',
    'clique/theta.cpp',
    'common/compress.cpp',
    'common/input.cpp',
    'common/program.cpp',
    'common/text.cpp',
    'flow/circulation.cpp',
    'flow/cost_scaling.cpp',
    'flow/flow.cpp',
    'flow/intersection.cpp',
    'flow/residual.cpp',
    'matroid/matroid.cpp',
    'matroid/read.cpp',
    'membership/basis.cpp',
    'membership/membership.cpp',
    'membership/partition.cpp',
    'membership/scaling.cpp',
  ),
  dependencies: [dioph_dep, mpfr],
)
applications_dep = declare_dependency(
  link_with: applications_library,
  include_directories: applications_include,
  dependencies: [dioph_dep, mpfr],
)

application_programs = []
foreach name, folder : {'perfect-clique': 'clique', 'submodular-flow': 'flow', 'matroid-membership': 'membership'}
  application_programs += executable(name, folder / 'main.cpp', dependencies: applications_dep)
endforeach
