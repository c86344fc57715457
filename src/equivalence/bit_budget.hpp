// Weights that fit a number of bits, and keep as much as can be certified.
#pragma once

#include <optional>

#include "numbers/budget.hpp"
#include "weights/sign_set.hpp"

namespace dioph {

struct FittedWeights {
    IntegerVector weights;
    Integer radius;           // they keep every sign on this l1 ball; -1 if they keep all signs
    bool keeps_wanted = true; // proved
};

// Integers below 2^most_bits in size, for most_bits >= 1. Among those that keep `wanted`, if it finds any, and
// otherwise among all, it looks for the largest radius. The work is bounded, and the result does not depend on the
// clock. A stop ends the search and is not thrown.
FittedWeights fit_to_bits(const IntegerVector &weights, size_t most_bits, const std::optional<SignSet> &wanted,
                          Budget &budget);

} // namespace dioph
