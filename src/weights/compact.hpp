// The compact method: short integers with the sign of weights . b for every integer b in a set.
#pragma once

#include "numbers/budget.hpp"
#include "numbers/exact.hpp"

namespace dioph {

// For |b|_1 <= radius.
IntegerVector compress_over_ball(const RationalVector &weights, const Integer &radius, Budget &budget);
// For |b_i| <= bounds_i.
IntegerVector compress_over_box(const RationalVector &weights, const IntegerVector &bounds, Budget &budget);

} // namespace dioph
