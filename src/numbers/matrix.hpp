// Exact matrices, as lists of rows: reduction and elimination exchange, drop and append whole rows.
#pragma once

#include <vector>

#include "numbers/exact.hpp"

namespace dioph {

using IntegerMatrix = std::vector<IntegerVector>;
using RationalMatrix = std::vector<RationalVector>;

IntegerMatrix identity_matrix(size_t size);
IntegerMatrix transposed(const IntegerMatrix &rows, size_t columns);
// The sum of coefficients[i] * rows[i].
IntegerVector combination(const IntegerVector &coefficients, const IntegerMatrix &rows, size_t columns);
size_t max_bits(const IntegerMatrix &rows);

} // namespace dioph
