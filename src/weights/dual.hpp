// Exact dual vectors and orthogonal parts.
#pragma once

#include "numbers/budget.hpp"
#include "numbers/matrix.hpp"

namespace dioph {

// The integer vectors p_k with basis_j . p_k = 1 if j = k and 0 otherwise, from the last k down to `first`. The basis
// is unimodular.
IntegerMatrix last_dual_vectors(const IntegerMatrix &basis, size_t first, Budget &budget);

// Gram-Schmidt without fractions: vector k is parts[k] / volumes[k], and volumes[k] is the Gram determinant of the
// first k rows.
struct OrthogonalParts {
    IntegerMatrix parts;
    IntegerVector volumes{1};
};
// For independent rows. Coordinate i counts metric[i] times in an inner product; `metric` may be empty.
OrthogonalParts orthogonal_parts(const IntegerMatrix &rows, const IntegerVector &metric, Budget &budget);

} // namespace dioph
