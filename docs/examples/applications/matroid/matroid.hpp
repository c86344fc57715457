// Matroids as independence oracles.
#pragma once

#include <functional>
#include <utility>

#include "common/numbers.hpp"

namespace applications {

struct Matroid {
    size_t size = 0;
    std::function<bool(const Subset &)> is_independent;
};

using Edge = std::pair<size_t, size_t>;

// The elements are edges, and the independent sets are the forests.
Matroid graphic_matroid(size_t nodes, std::vector<Edge> edges);
// The elements are vectors of one length, and independence is linear independence over the rationals.
Matroid linear_matroid(const std::vector<RationalVector> &vectors);

size_t rank_of(const Matroid &matroid, const Subset &set);

} // namespace applications
