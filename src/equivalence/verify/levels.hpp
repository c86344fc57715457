// Comparing a pair one basis vector at a time.
#pragma once

#include <functional>

#include "equivalence/verify/enumerate.hpp"

namespace dioph {

// Takes over when enumeration does not quickly settle the witnesses that need the wedge's last basis vector. It
// answers for those, and may leave the question open.
using HardLevel = std::function<Verdict(const Wedge &, WedgeEnumerator &)>;

// No lattice is built for more weights than this.
constexpr size_t most_wedge_weights = 300;

// Unsettled only if `hard_level` is. The bounds of the set are positive.
Verdict compare_by_levels(const Pair &pair, const HardLevel &hard_level, Budget &budget);

} // namespace dioph
