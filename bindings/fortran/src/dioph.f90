! Exact integer optimisation by lattices. This is the one module that a program uses.
module dioph
  use dioph_constants
  use dioph_conversions
  use dioph_models, only: dioph_model
  use dioph_solver
  use dioph_types
  use dioph_weights
  implicit none
end module
