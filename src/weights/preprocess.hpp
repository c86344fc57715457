// Theorem 3.3 of Frank and Tardos.
#pragma once

#include "numbers/budget.hpp"
#include "numbers/exact.hpp"

namespace dioph {

// Integers of size at most 2^(4n^3) N^(n(n+2)) with the sign of weights . b for every integer b with |b|_1 < N, the
// accuracy. Throws Fault::too_large at once if they might not fit.
IntegerVector preprocess(const RationalVector &weights, const Integer &accuracy, Budget &budget);

} // namespace dioph
