// A stage on the calling thread alone.
#pragma once

#include "solver/search/run.hpp"

namespace dioph {

// Searches the pieces of the open stage until they are settled or the budget stops.
void run_alone(Search &search, const RunOptions &options, Budget &budget);

// Searches the last piece only until its engine has cut it into several, or settled it. No solution is listed or
// counted: those that it meets become pieces.
void divide_last_piece(Search &search, const SolverOptions &options, Budget &budget);

} // namespace dioph
