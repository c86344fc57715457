// The lattice in which a witness is a short vector.
//
// Where the signs of w . b and v . b differ, |(w + t v) . b| <= |(w - t v) . b| for every t > 0. With t chosen to make
// w - t v small, a witness therefore lies in a thin slab: |slab . b| <= width. It also lies in the set. Under the
// embedding b -> (b, slab . b), with each part scaled to about the same size, the two make one round body.
#pragma once

#include "equivalence/verify/pair.hpp"
#include "weights/dual.hpp"

namespace dioph {

struct Wedge {
    IntegerMatrix basis;         // reduced; it generates every witness
    IntegerVector first, second; // the pair's values on each basis vector
    IntegerMatrix rows;          // the basis, embedded
    OrthogonalParts parts;       // of the rows
    SignSet body;                // holds an embedded witness without its last entry,
    Integer width;               // and that is at most this in size

    size_t rank() const { return basis.size(); }
    // Once it is known that no witness needs the last basis vector.
    void drop_last();
};

// The wedge on the lattice of `basis`, where the pair does not have the same direction. A `block_size` above 2 asks for
// block reduction. It has no parts yet.
Wedge reduced_wedge(const Pair &pair, const IntegerMatrix &basis, size_t block_size, Budget &budget);

// A witness among the basis vectors and their sums and differences.
std::optional<IntegerVector> short_witness(const Pair &pair, const Wedge &wedge, Budget &budget);

// Let g be the k-th Gram-Schmidt vector, and c its coefficient in a point z of the body. Then c |g|^2 = g . z, which is
// at most the body's reach along g. This is the resulting bound on |c|, times parts.volumes[k + 1].
Integer coefficient_reach(const Wedge &wedge, size_t k);

} // namespace dioph
