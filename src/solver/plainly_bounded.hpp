// Quick proofs of boundedness, which spare most models the analysis of their recession cone.
#pragma once

#include "model/model.hpp"
#include "numbers/budget.hpp"

namespace dioph {

// For a tidy model. True only if its integer variables are bounded on the polyhedron.
bool plainly_bounded(const Model &model, Budget &budget);

// For a tidy model. True only if the two-sided rows have full rank in the variables that `open` marks.
bool two_sided_rows_span(const Model &model, const std::vector<bool> &open, Budget &budget);

} // namespace dioph
