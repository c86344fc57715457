// Depth-first branch and bound on exact LPs alone, for boxes whose values doubles cannot hold.
#pragma once

#include "solver/branch/outlet.hpp"

namespace dioph::branch {

// Deals with every point of the box. With `may_give` it follows the engines' contract for pieces and stops; without,
// it lets Stopped out.
void search_exactly(const Problem &problem, std::vector<Range> box, Session &session, bool may_give, size_t free_depth);

} // namespace dioph::branch
