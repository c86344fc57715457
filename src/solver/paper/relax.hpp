// Step 3: the linear relaxation of a subproblem, and the completion of an integer point.
#pragma once

#include <optional>

#include "lp/tableau.hpp"
#include "model/model.hpp"

namespace dioph {

// The relaxation, cut off by the objective and at a feasible point. Nothing if it has no point below the cutoff.
std::optional<Tableau> relax(const Model &model, const Bound &cutoff, Budget &budget);

// The best point below the cutoff whose integer variables, which come first, are all 0.
std::optional<RationalVector> complete_origin(const Model &model, const Bound &cutoff, Budget &budget);

} // namespace dioph
