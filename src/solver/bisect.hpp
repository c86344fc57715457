// Optimisation by repeated feasibility. Improving by one point at a time can take exponentially many steps, so the
// range of the objective is halved as well.
#pragma once

#include "solver/pieces.hpp"

namespace dioph {

// An engine for Goal::best, from one that is only asked for the first point below the cutoff.
void bisect_objective(const Model &model, const Engine &engine, Sink &sink, Budget &budget);

} // namespace dioph
