// The two sides of the theta function as integer matrices, and what they prove in exact arithmetic.
#pragma once

#include "clique/graph.hpp"

namespace applications {

// Both matrices are symmetric and positive definite.
struct ThetaCertificate {
    IntegerVector weights; // w: positive, and no two sets of nodes have the same sum
    Integer bound;         // T
    IntegerMatrix upper;   // T diag(w) - w w^T on the diagonal and on the edges
    IntegerMatrix lower;   // 0 on the gaps
};

// The nodes that the lower matrix gives more than 1/2.
Subset rounded_clique(const IntegerMatrix &lower);

// Do the matrices prove that no clique is heavier than `clique` under the certificate's weights?
bool proves_heaviest(const Adjacency &adjacent, const ThetaCertificate &certificate, const Subset &clique);
// Do they prove that the graph is not perfect?
bool proves_imperfect(const Adjacency &adjacent, const ThetaCertificate &certificate);

} // namespace applications
