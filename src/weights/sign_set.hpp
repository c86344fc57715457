// The integer vectors b for which the sign of weights . b is to be kept.
#pragma once

#include <optional>
#include <vector>

#include "numbers/exact.hpp"

namespace dioph {

// A ball |b|_1 <= radius if there is a radius, and otherwise a box |b_i| <= bounds_i.
struct SignSet {
    std::optional<Integer> radius;
    IntegerVector bounds;

    static SignSet ball(const Integer &radius) { return {radius, {}}; }
    static SignSet box(IntegerVector bounds) { return {std::nullopt, std::move(bounds)}; }
};

// h(e), the largest e . b over the set.
Integer reach(const SignSet &set, const IntegerVector &e);
// The largest |b|_1 over the set.
Integer l1_radius(const SignSet &set);
// The set's projection on the coordinates from `first` to before `last`.
SignSet restricted(const SignSet &set, size_t first, size_t last);

} // namespace dioph
