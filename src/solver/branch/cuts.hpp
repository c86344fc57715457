// Rounds of cutting planes at the root.
#pragma once

#include "solver/branch/outlet.hpp"

namespace dioph::branch {

// Adds rows that every point meets, if they raise the relaxation's bound by enough to pay for the larger LPs, or
// always with `eager`. It spends about `work` at most.
void add_cuts(Problem &problem, Session &session, uint64_t work, bool eager);

} // namespace dioph::branch
