// Block reduction in proportion to the search that it saves.
#pragma once

#include "numbers/budget.hpp"
#include "solver/ball/box.hpp"
#include "solver/ball/estimate.hpp"

namespace dioph::ball {

Profile profile_of(const Box &box, Budget &budget);

// The distance from the centre of the cube to the span of the lattice, roughly.
double distance_to_span(const Box &box, Budget &budget);

// About the most that block reduction can take off log2 of the number of nodes, after LLL.
double log_gain_limit(size_t dimension);

// Improves the basis until the work spent is `work_per_node` for each node that is then expected. Returns whether the
// basis changed. The origin is centred again.
bool strengthen(Box &box, const TreeModel &tree, double work_per_node, Budget &budget);

} // namespace dioph::ball
