// The primal-dual algorithm of Cunningham and Frank for submodular flows.
#pragma once

#include "flow/residual.hpp"

namespace applications {

// Makes the flow feasible, or returns a set of nodes whose least possible outflow is above its limit.
std::optional<Subset> make_feasible(const Network &network, Residual &residual);

// Makes a feasible flow cheapest for `costs`, in one phase for each of their bits.
void scale_costs(const Network &network, const IntegerVector &costs, Residual &residual);

} // namespace applications
