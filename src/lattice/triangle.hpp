// LLL in doubles on the triangular factor of a basis. Nothing here is exact but the transformation, which is always
// unimodular.
#pragma once

#include <vector>

#include "lattice/float_matrix.hpp"
#include "numbers/budget.hpp"

namespace dioph {

// The lower triangular L with L L^T = A A^T + D^2, for the rows A and the diagonal matrix D = `padding`. That is the
// factor of the basis (A | D), which is well conditioned whatever A is. Row i of A is left as its i-th Gram-Schmidt
// vector, up to the padding.
FloatMatrix triangular_factor(FloatMatrix &rows, const std::vector<double> &padding, Budget &budget);

struct TriangleReduction {
    FloatMatrix transform; // integers below 2^53
    bool finished = true;  // false if it had to stop to keep them so
    bool changed = false;
};

// Reduces `factor` in place, with Lovasz's constant `delta`. Rows of different `groups`, which may be empty, are
// never exchanged.
TriangleReduction reduce_triangle(FloatMatrix &factor, double delta, const std::vector<long> &groups, Budget &budget);

} // namespace dioph
