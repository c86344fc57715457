#include "flow/cost_scaling.hpp"

namespace applications {
namespace {

// The flow is cheapest when no step with capacity has a negative reduced cost.
struct Prices {
    IntegerVector costs;
    IntegerVector potentials;

    // The sign of the reduced cost, cost + potential(from) - potential(to).
    int sign(const Step &step) const {
        if (step.kind == Step::exchange) return cmp(potentials[step.from], potentials[step.to]);
        return cmp(step_cost(step, costs) + potentials[step.from], potentials[step.to]);
    }
};

// The step has reduced cost -1. Flow goes round cycles through it, on steps of reduced cost at most 0, until it is
// full or there is no cycle. In that case every step that leaves the reached nodes has reduced cost at least 1, so
// their potentials can fall by 1, which brings this step to 0. Neither makes another step negative.
void bring_into_kilter(const Step &step, Prices &prices, Residual &residual) {
    Subset start(prices.potentials.size()), end(prices.potentials.size());
    start[step.to] = true;
    end[step.from] = true;
    while (residual.capacity(step) > 0 && prices.sign(step) < 0) {
        Search search = residual.search(start, end, [&](const Step &other) { return prices.sign(other) <= 0; });
        if (search.target) {
            search.path.push_back(step);
            residual.augment(search.path, residual.capacity(step));
            continue;
        }
        for (size_t v = 0; v < search.reached.size(); ++v) {
            if (search.reached[v]) --prices.potentials[v];
        }
    }
}

} // namespace

// Paths lead from nodes that send less than their supply to nodes that send more. When there is none, the nodes out
// of reach send as little as their arcs allow, their supplies are at their limit, and they still send too much.
std::optional<Subset> make_feasible(const Network &network, Residual &residual) {
    while (true) {
        IntegerVector surplus = net_outflow(network, residual.flow());
        Subset too_little(network.nodes), too_much(network.nodes);
        for (size_t v = 0; v < network.nodes; ++v) {
            surplus[v] -= residual.supplies()[v];
            too_little[v] = surplus[v] < 0;
            too_much[v] = surplus[v] > 0;
        }
        if (too_much == Subset(network.nodes)) return std::nullopt;
        Search search = residual.search(too_little, too_much, [](const Step &) { return true; });
        if (!search.target) {
            search.reached.flip();
            return search.reached;
        }
        const Integer shortfall = -surplus[search.path.back().from];
        residual.augment(search.path, std::min(shortfall, surplus[*search.target]));
    }
}

// A phase takes one more bit of each cost and doubles the potentials, which leaves no reduced cost below -1, and no
// exchange below 0.
void scale_costs(const Network &network, const IntegerVector &costs, Residual &residual) {
    Prices prices{IntegerVector(costs.size()), IntegerVector(network.nodes)};
    for (size_t shift = bit_length(costs); shift-- > 0;) {
        for (Integer &potential : prices.potentials) potential <<= 1;
        for (size_t a = 0; a < costs.size(); ++a) {
            mpz_tdiv_q_2exp(prices.costs[a].get_mpz_t(), costs[a].get_mpz_t(), shift);
        }
        for (size_t a = 0; a < costs.size(); ++a) {
            const Arc &arc = network.arcs[a];
            bring_into_kilter({Step::forward, arc.tail, arc.head, a}, prices, residual);
            bring_into_kilter({Step::backward, arc.head, arc.tail, a}, prices, residual);
        }
    }
}

} // namespace applications
