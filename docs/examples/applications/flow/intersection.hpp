// Weighted matroid intersection as a submodular flow.
#pragma once

#include "flow/network.hpp"
#include "matroid/matroid.hpp"

namespace applications {

// Element e is an arc of capacity 1 and cost -weights[e], from node e to node n + e. The tails with flow must be
// independent in `first`, and the heads in `second`. So the arcs of a cheapest flow are a heaviest common independent
// set. Node 2n has no arcs; it lets the size of that set change.
Network intersection_network(const Matroid &first, const Matroid &second, const RationalVector &weights);

} // namespace applications
