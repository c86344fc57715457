// Simultaneous approximation: integers q >= 1 and p with |q alpha_i - p_i| < 1 / accuracy.
#pragma once

#include "numbers/budget.hpp"
#include "numbers/exact.hpp"

namespace dioph {

struct Approximation {
    Integer q;
    IntegerVector p;
};

// With q <= 2^(n^2) N^n.
Approximation approximate(const RationalVector &alpha, const Integer &accuracy, Budget &budget);

// With q <= 2^(n^2+n) N^n. Only the leading bits of the fractional parts reach the reduction.
Approximation approximate_revised(const RationalVector &alpha, const Integer &accuracy, Budget &budget);
// The same for alpha_i = numerators_i / denominator, where the denominator is positive.
Approximation approximate_revised(const IntegerVector &numerators, const Integer &denominator, const Integer &accuracy,
                                  Budget &budget);

} // namespace dioph
