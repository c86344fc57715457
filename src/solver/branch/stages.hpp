// The order of effort: a plain search first, and presolve, cuts and heuristics only if that does not soon finish.
#pragma once

#include "solver/branch/branch.hpp"
#include "solver/branch/outlet.hpp"

namespace dioph::branch {

// Follows the engines' contract.
void search_in_stages(Problem problem, Session &session, const Settings &settings);

} // namespace dioph::branch
