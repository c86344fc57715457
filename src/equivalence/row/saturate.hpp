// Taking out of a split the variables whose weights are so large that one step decides it: the big-M terms.
#pragma once

#include <functional>

#include "equivalence/row/split.hpp"
#include "numbers/budget.hpp"

namespace dioph {

// Returns an equivalent of a split of the points 0 <= x <= widths. The weights and widths that it gets are positive,
// and each threshold has points on both sides.
using CoreShortener = std::function<Split(const Split &, const IntegerVector &widths)>;

// An equivalent split, in which each deciding variable has the least weight that decides. The others go through
// `shorten_core`. A narrow split stays narrow if `shorten_core` keeps it so.
Split saturate(const Split &split, const IntegerBox &box, const CoreShortener &shorten_core, Budget &budget);

} // namespace dioph
