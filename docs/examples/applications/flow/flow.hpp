// Minimum-cost submodular flow: application (B) of Frank and Tardos.
#pragma once

#include <variant>

#include "common/compress.hpp"
#include "flow/network.hpp"

namespace applications {

// Call cost + potential(tail) - potential(head) an arc's reduced cost. An arc is at its lower bound if that is
// positive, and at its upper bound if it is negative. For each t, the nodes of potential at least t send their limit.
struct CheapestFlow {
    IntegerVector flow;
    RationalVector potentials;
};

// The bounds of the arcs force these nodes to send more than their limit.
struct OverloadedSet {
    Subset nodes;
};

struct FlowAnswer {
    std::variant<CheapestFlow, OverloadedSet> certificate;
    Effort effort;
};

FlowAnswer minimum_cost_flow(const Network &network, Compression compression);

// Checks the certificate against the network's own costs, in exact arithmetic.
bool is_certified(const Network &network, const FlowAnswer &answer);

// The least net outflow of the nodes that the bounds of the arcs allow.
Integer least_outflow(const Network &network, const Subset &nodes);

} // namespace applications
