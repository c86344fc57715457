"""
Exact integer optimisation by lattices.

Numbers go in as integers, rationals, floats (taken exactly) or strings, and come out as `BigInt` and
`Rational{BigInt}`. Variables and rows count from 1.

Every computation takes the keywords `time_limit`, `cancel` (a `Threads.Atomic{Bool}`), `progress` (gets a `Stats`, and
stops the call by returning `true`), `on_note`, `algorithm`, and the other `DIOPH_OPTION_` constants of `dioph.h` in
lower case, such as `threads` and `node_limit`.
"""
module Dioph

import Libdl

export DiophError, L1, Box, Preset, Model
export approximate, decompose, compress, compress_point, compress_to_bits, compress_constraint, verify
export add_variable!, set_variable!, add_row!, set_sides!, add_objective!, clear_objectives!, variable_names
export read_model, parse_model, write_model, model_text, is_feasible, shrink
export solve, lexmin, count_solutions, foreach_solution

const libdioph = "libdioph.so.1"

# Once the library is open, the loader finds it by its soname.
function __init__()
    path = get(ENV, "DIOPH_LIBRARY", "")
    Libdl.dlopen(isempty(path) ? libdioph : path)
    return nothing
end

include("c.jl")
include("context.jl")
include("numbers.jl")
include("weights.jl")
include("model.jl")
include("solve.jl")

end
