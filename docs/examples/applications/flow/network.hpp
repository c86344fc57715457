// The submodular flow problem of Edmonds and Giles.
#pragma once

#include <memory>

#include "common/numbers.hpp"

namespace applications {

// The base polyhedron { y : y(S) <= b(S) for each set S of nodes, y(all nodes) = b(all nodes) = 0 } of an integer
// submodular function b. Its points are called supplies.
class Supplies {
  public:
    virtual ~Supplies() = default;

    // The algorithm needs only these two.
    virtual IntegerVector any_point() const = 0;
    // The most that can move from y[from] to y[to] with y still in the polyhedron.
    virtual Integer exchange_capacity(const IntegerVector &y, size_t from, size_t to) const = 0;
    // True spares it the exchange capacities, which are then all 0.
    virtual bool is_one_point() const { return false; }

    // These two check certificates.
    virtual bool contains(const IntegerVector &y) const = 0;
    virtual Integer limit(const Subset &nodes) const = 0; // b
};

struct Arc {
    size_t tail = 0;
    size_t head = 0;
    Integer lower;
    Integer upper;
};

// Minimise costs . flow, with each arc within its bounds and the net outflows of the nodes in `supplies`.
struct Network {
    size_t nodes = 0;
    std::vector<Arc> arcs;
    RationalVector costs;
    std::shared_ptr<const Supplies> supplies;
};

inline IntegerVector net_outflow(const Network &network, const IntegerVector &flow) {
    IntegerVector outflow(network.nodes);
    for (size_t a = 0; a < flow.size(); ++a) {
        outflow[network.arcs[a].tail] += flow[a];
        outflow[network.arcs[a].head] -= flow[a];
    }
    return outflow;
}

inline Rational cost_of(const Network &network, const IntegerVector &flow) {
    Rational cost = 0;
    for (size_t a = 0; a < flow.size(); ++a) cost += network.costs[a] * flow[a];
    return cost;
}

} // namespace applications
