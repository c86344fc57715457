// Rounding a split to small weights. Compression keeps the order of all points, but a row only has to keep them on
// their sides, and rounded weights often do that.
#pragma once

#include <optional>

#include "equivalence/row/split.hpp"
#include "numbers/budget.hpp"

namespace dioph {

// An equivalent split of the points 0 <= x <= widths with every weight below `ceiling`, if about `effort` units of
// work find one. The weights are positive, and each threshold has points on both sides. A narrow split stays narrow.
std::optional<Split> coarsen(const Split &split, const IntegerVector &widths, const Integer &ceiling, uint64_t effort,
                             Budget &budget);

} // namespace dioph
