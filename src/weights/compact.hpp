// The compact method: short integers with the sign of weights . b for every integer b in a set. The result is never
// longer than the weights scaled to coprime integers.
//
// These do not throw Stopped. A stop ends the search for shorter integers, and they return valid ones that they have
// by then. The budget stays stopped, so the caller sees it in stop_reason() or at its next spend().
#pragma once

#include <string>

#include "numbers/budget.hpp"
#include "numbers/exact.hpp"
#include "weights/sign_set.hpp"

namespace dioph {

struct Compression {
    IntegerVector weights;
    std::string obstacle; // why they are no shorter than the coprime integers; empty if they are
};
Compression compress_compactly(const RationalVector &weights, const SignSet &set, Budget &budget);

// For |b|_1 <= radius.
IntegerVector compress_over_ball(const RationalVector &weights, const Integer &radius, Budget &budget);
// For |b_i| <= bounds_i.
IntegerVector compress_over_box(const RationalVector &weights, const IntegerVector &bounds, Budget &budget);

} // namespace dioph
