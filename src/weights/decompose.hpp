// Theorem 3.1 of Frank and Tardos.
#pragma once

#include <vector>

#include "numbers/budget.hpp"
#include "numbers/exact.hpp"

namespace dioph {

struct DecompositionTerm {
    Rational lambda;
    IntegerVector v;
};

// Bound (ii') on the entries of each v: 2^(n^2+n) N^n.
Integer decomposition_bound(size_t size, const Integer &accuracy);

// weights = the sum of lambda * v. For an integer b with |b|_1 < accuracy, weights . b has the sign of the first
// v . b that is not zero (Lemma 3.2).
std::vector<DecompositionTerm> decompose(const RationalVector &weights, const Integer &accuracy, Budget &budget);

} // namespace dioph
