#include "flow/flow.hpp"

#include "flow/cost_scaling.hpp"

namespace applications {
namespace {

// Shortest distances in the auxiliary graph under the original costs, by Bellman and Ford. They exist because the
// flow is cheapest for those costs too, and the number of operations does not depend on the costs' length.
RationalVector original_potentials(const Network &network, const Residual &residual) {
    std::vector<Step> steps;
    for (size_t v = 0; v < network.nodes; ++v) {
        for (const Step &step : residual.steps_from(v, [](const Step &) { return true; })) steps.push_back(step);
    }
    RationalVector distances(network.nodes);
    bool changed = true;
    for (size_t round = 0; round < network.nodes && changed; ++round) {
        changed = false;
        for (const Step &step : steps) {
            const Rational distance = distances[step.from] + step_cost(step, network.costs);
            if (distance >= distances[step.to]) continue;
            distances[step.to] = distance;
            changed = true;
        }
    }
    return distances;
}

// Any flow f costs (reduced costs . f) - (potentials . net outflow of f). The bounds of the arcs show that no flow
// makes the first term smaller, and the limits of the level sets that none makes the second larger.
bool is_cheapest(const Network &network, const IntegerVector &flow, const RationalVector &potentials) {
    for (size_t a = 0; a < network.arcs.size(); ++a) {
        const Arc &arc = network.arcs[a];
        const Rational reduced = network.costs[a] + potentials[arc.tail] - potentials[arc.head];
        if (flow[a] < arc.lower || flow[a] > arc.upper) return false;
        if ((reduced > 0 && flow[a] != arc.lower) || (reduced < 0 && flow[a] != arc.upper)) return false;
    }
    const IntegerVector outflow = net_outflow(network, flow);
    for (const Rational &level : potentials) {
        Subset above(network.nodes);
        for (size_t v = 0; v < network.nodes; ++v) above[v] = potentials[v] >= level;
        if (sum_over(above, outflow) != network.supplies->limit(above)) return false;
    }
    return network.supplies->contains(outflow);
}

} // namespace

// A flow is cheapest when its auxiliary graph has no negative cycle. A cycle's cost is the product of the costs with a
// vector of 0, 1 and -1, so a radius of the number of arcs keeps the cheapest flows.
FlowAnswer minimum_cost_flow(const Network &network, Compression compression) {
    Effort effort;
    const IntegerVector costs = working_weights(network.costs, DIOPH_KEEP_FLOWS, compression, effort);
    Residual residual(network);
    const std::optional<Subset> overloaded = make_feasible(network, residual);
    if (!overloaded) scale_costs(network, costs, residual);
    effort.steps = residual.searches();
    if (overloaded) return {OverloadedSet{*overloaded}, effort};
    return {CheapestFlow{residual.flow(), original_potentials(network, residual)}, effort};
}

Integer least_outflow(const Network &network, const Subset &nodes) {
    Integer least = 0;
    for (const Arc &arc : network.arcs) {
        if (nodes[arc.tail] && !nodes[arc.head]) least += arc.lower;
        if (nodes[arc.head] && !nodes[arc.tail]) least -= arc.upper;
    }
    return least;
}

bool is_certified(const Network &network, const FlowAnswer &answer) {
    if (const auto *cheapest = std::get_if<CheapestFlow>(&answer.certificate)) {
        return is_cheapest(network, cheapest->flow, cheapest->potentials);
    }
    const Subset &nodes = std::get<OverloadedSet>(answer.certificate).nodes;
    return least_outflow(network, nodes) > network.supplies->limit(nodes);
}

} // namespace applications
