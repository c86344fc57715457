// The cheap steps of compression: common factors, zeros, signs and repeats.
#pragma once

#include <vector>

#include "numbers/budget.hpp"
#include "weights/sign_set.hpp"

namespace dioph {

// coprime_integers(), after making sure that there is room for the common denominator in every entry.
IntegerVector scaled_to_integers(const RationalVector &weights, const SizeLimits &sizes, Rational *factor = nullptr);

void divide_by_content(IntegerVector &weights);

// The distinct magnitudes that the set can see, from largest to smallest. Weights of one magnitude act as one weight
// on the signed sum of their coordinates. That sum stays in a ball, and in a box the bounds add.
struct Magnitudes {
    static constexpr size_t none = static_cast<size_t>(-1);

    IntegerVector values;
    SignSet set;
    std::vector<size_t> places; // of each weight among the values, or none
};
Magnitudes magnitudes_of(const IntegerVector &weights, const SignSet &set, Budget &budget);

// The weights with each magnitude replaced by its entry in `replacements`.
IntegerVector with_magnitudes(const IntegerVector &weights, const Magnitudes &magnitudes,
                              const IntegerVector &replacements);

} // namespace dioph
