#include "lattice/shortest.hpp"

#include <algorithm>
#include <cmath>

#include "lattice/nearest_whole.hpp"

namespace dioph {

void ShortestVectorSearch::load(TriangleView basis, bool pruned) {
    const size_t n = size_ = basis.size;
    levels_.resize(n);
    values_.assign(n, 0);
    slopes_.resize(n * n);
    sums_.assign(n * (n + 1), 0);
    for (size_t k = 0; k < n; ++k) {
        const double length = basis.entries[k * basis.stride + k], inverse = 1 / length;
        const double share = pruned ? std::min(1.0, 0.1 + 1.05 * double(n - k) / double(n)) : 1.0;
        levels_[k] = {length * length, share, 0, 0, 1, k};
        for (size_t i = k + 1; i < n; ++i) slopes_[k * n + i] = basis.entries[i * basis.stride + k] * inverse;
    }
}

// Starts level k at the value nearest its centre.
inline void ShortestVectorSearch::enter(size_t k, double above) {
    Level &level = levels_[k];
    const double *slopes = &slopes_[k * size_];
    double *sums = &sums_[k * (size_ + 1)];
    const size_t stale = std::max(level.stale, k + 1);
    double centre = sums[stale + 1];
    for (size_t i = stale; i > k; --i) sums[i] = centre -= values_[i] * slopes[i];
    if (k > 0) levels_[k - 1].stale = std::max(levels_[k - 1].stale, stale);
    level.stale = k;
    level.above = above;
    level.centre = centre;
    values_[k] = nearest_whole(centre);
    level.step = std::copysign(1.0, centre - values_[k]);
}

// Moves outwards on alternate sides. While all levels above are zero, one side stands for both.
inline void ShortestVectorSearch::advance(size_t k) {
    Level &level = levels_[k];
    if (level.above == 0) {
        values_[k] += 1;
    } else {
        values_[k] += level.step;
        level.step = -level.step - std::copysign(1.0, level.step);
    }
}

const double *ShortestVectorSearch::find(TriangleView basis, double limit, bool pruned, Budget &budget) {
    constexpr uint64_t batch = 1024, units_per_node = 10;
    load(basis, pruned);
    best_.clear();
    values_[0] = 1;
    uint64_t nodes = 0;
    for (size_t k = 0; k < size_;) {
        if (++nodes % batch == 0) budget.spend(batch * units_per_node);
        const Level &level = levels_[k];
        const double offset = values_[k] - level.centre, square = level.above + offset * offset * level.square;
        if (square < limit * level.share) {
            if (k > 0) {
                enter(--k, square);
                continue;
            }
            limit = square;
            best_ = values_;
        }
        if (++k < size_) advance(k);
    }
    budget.spend(nodes % batch * units_per_node + size_ * size_);
    return best_.empty() ? nullptr : best_.data();
}

} // namespace dioph
