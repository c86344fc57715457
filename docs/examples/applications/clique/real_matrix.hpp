// Dense square matrices of MPFR numbers, with at least one row.
#pragma once

#include <optional>
#include <vector>

#include "clique/real.hpp"

namespace applications {

using RealVector = std::vector<Real>;
using RealMatrix = std::vector<RealVector>;

// value * I
RealMatrix scalar_matrix(size_t size, const Real &value);
RealMatrix transposed(const RealMatrix &a);
RealMatrix product(const RealMatrix &a, const RealMatrix &b);
// a + factor * b
RealMatrix plus_multiple(RealMatrix a, double factor, const RealMatrix &b);
// The sum of a_ij b_ij.
Real inner_product(const RealMatrix &a, const RealMatrix &b);

// The lower triangular L with L L^T = a, or none if a is not positive definite. Only the lower triangle of a is
// read, and its rows may end at the diagonal; those of L then do too.
std::optional<RealMatrix> cholesky(RealMatrix a);
// These take that L.
RealVector solve_factored(const RealMatrix &factor, RealVector side);
RealMatrix invert_factored(const RealMatrix &factor);

} // namespace applications
