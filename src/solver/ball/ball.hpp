// The engine for pure integer models whose two-sided rows, equalities and bounds confine all the variables. It
// enumerates the lattice points of a box, inside the ball around that box. See docs/enumeration.md.
#pragma once

#include "model/model.hpp"
#include "numbers/budget.hpp"
#include "solver/engine.hpp"

namespace dioph {

// False, with nothing reported, if the model does not suit the engine or its estimated tree is above max_nodes.
bool search_ball(const Model &model, Goal goal, double max_nodes, Sink &sink, Budget &budget);

} // namespace dioph
