// Rounds of cutting planes at the root.
#pragma once

#include "solver/branch/outlet.hpp"

namespace dioph::branch {

// Adds rows that every point meets, if they raise the relaxation's bound by enough to pay for the larger LPs, or
// always with `eager`. It spends about `work`, and more while each round pays well.
// Returns a basis to start from, or an empty one.
lp::Basis add_cuts(Problem &problem, Session &session, uint64_t work, bool eager);

} // namespace dioph::branch
