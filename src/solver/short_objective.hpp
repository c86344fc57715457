// Compressing a long objective before it is optimised, so that the number of cuts does not depend on its length.
#pragma once

#include "solver/pieces.hpp"

namespace dioph {

// Runs the engine for Goal::best. If the objective is long and its variables are integers in a box, the engine gets a
// short one that puts the points of the box in the same order.
void search_with_short_objective(const Model &model, const Engine &engine, Sink &sink, Budget &budget);

} // namespace dioph
