// Engines that branch on a reduced basis. Each takes a tidy model.
#pragma once

#include "solver/engine.hpp"

namespace dioph {

// Reduces in the norm of the ranges that the relaxation has below the cutoff, and then branches.
void search_measured(const Model &model, Goal goal, Sink &sink, Budget &budget);

// Lenstra's algorithm, in which branch and bound gets a brief try at each subproblem. It rounds again after every
// branching, so no shape of polytope defeats it.
void search_rounding(const Model &model, Goal goal, Sink &sink, Budget &budget);

} // namespace dioph
