// Ordinary flows: the submodular flows whose polyhedron is one point.
#pragma once

#include "common/input.hpp"
#include "flow/network.hpp"

namespace applications {

// The entries sum to 0. If all are 0, the flows are circulations.
std::shared_ptr<const Supplies> fixed_supplies(IntegerVector supplies);

// Reads a DIMACS minimum-cost flow file, on from its "p min".
Network read_dimacs_network(Input &input);

} // namespace applications
