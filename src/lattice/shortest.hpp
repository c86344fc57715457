// The shortest vector of a small lattice, by Schnorr-Euchner enumeration in doubles. It only chooses: no bound on
// its rounding is claimed.
#pragma once

#include <vector>

#include "numbers/budget.hpp"

namespace dioph {

// A lower triangular basis: entry j of vector i is entries[i * stride + j].
struct TriangleView {
    const double *entries;
    size_t stride, size;
};

// Keeps its work space from one search to the next.
class ShortestVectorSearch {
  public:
    // The coefficients of a shortest vector whose squared length is below `limit`, or null if there is none. They last
    // until the next call. A `pruned` search is far quicker and misses vectors whose length lies mostly in the last
    // coordinates.
    const double *find(TriangleView basis, double limit, bool pruned, Budget &budget);

  private:
    struct Level {
        double square; // of the Gram-Schmidt length
        double share;  // of the limit that this level and those above may use
        double above;  // squared length from the levels above
        double centre, step;
        size_t stale; // the highest level whose value changed since this level's sums were formed
    };

    void load(TriangleView basis, bool pruned);
    void enter(size_t k, double above);
    void advance(size_t k);

    size_t size_ = 0;
    std::vector<Level> levels_;
    std::vector<double> values_, best_;
    std::vector<double> slopes_; // [k][i]: the coefficient of Gram-Schmidt vector k in basis vector i
    std::vector<double> sums_;   // [k][i]: the part of centre k that comes from level i and those above
};

} // namespace dioph
