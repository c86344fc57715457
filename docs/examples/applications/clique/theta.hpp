// The weighted Lovász theta function of a graph's complement, by a primal-dual interior-point method.
//
// Let r be the vector of square roots of the weights, and call a pair of distinct nodes with no edge a gap. Then theta
// is
//
//   the most r^T X r,  for X >= 0 of trace 1 that is 0 on the gaps, and also
//   the least t,       for S = t I - r r^T + Y >= 0 with Y symmetric and 0 off the gaps,
//
// where ">= 0" means positive semidefinite. No clique weighs more than theta, and in a perfect graph one weighs as
// much.
#pragma once

#include <cstdint>

#include "clique/graph.hpp"
#include "clique/real_matrix.hpp"

namespace applications {

struct ThetaSolution {
    RealMatrix x;
    RealMatrix s;
};

// For at least one node, and positive weights: X and S, both positive definite, whose values are less than 1/8 apart.
// None if the precision is too low. Nothing here is rigorous: the caller checks what it uses. Adds to `iterations`.
std::optional<ThetaSolution> solve_theta(const Adjacency &adjacent, const IntegerVector &weights, mpfr_prec_t precision,
                                         int64_t &iterations);

} // namespace applications
