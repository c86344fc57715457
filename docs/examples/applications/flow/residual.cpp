#include "flow/residual.hpp"

namespace applications {

Residual::Residual(const Network &network)
    : network_(&network), arc_steps_(network.nodes), supplies_(network.supplies->any_point()) {
    for (size_t a = 0; a < network.arcs.size(); ++a) {
        const Arc &arc = network.arcs[a];
        flow_.push_back(arc.lower);
        arc_steps_[arc.tail].push_back({Step::forward, arc.tail, arc.head, a});
        arc_steps_[arc.head].push_back({Step::backward, arc.head, arc.tail, a});
    }
}

Integer Residual::capacity(const Step &step) const {
    if (step.kind == Step::exchange) return network_->supplies->exchange_capacity(supplies_, step.from, step.to);
    const Arc &arc = network_->arcs[step.arc];
    return step.kind == Step::forward ? arc.upper - flow_[step.arc] : flow_[step.arc] - arc.lower;
}

std::vector<Step> Residual::steps_from(size_t node, const std::function<bool(const Step &)> &allowed) const {
    std::vector<Step> steps;
    const auto consider = [&](const Step &step) {
        if (allowed(step) && capacity(step) > 0) steps.push_back(step);
    };
    for (const Step &step : arc_steps_[node]) consider(step);
    const size_t exchange_ends = network_->supplies->is_one_point() ? 0 : network_->nodes;
    for (size_t to = 0; to < exchange_ends; ++to) {
        if (to != node) consider({Step::exchange, node, to, 0});
    }
    std::stable_sort(steps.begin(), steps.end(), [](const Step &a, const Step &b) { return a.to < b.to; });
    return steps;
}

Search Residual::search(const Subset &sources, const Subset &targets,
                        const std::function<bool(const Step &)> &allowed) {
    ++searches_;
    Search result{std::nullopt, {}, sources};
    std::vector<Step> reached_by(network_->nodes);
    std::vector<size_t> queue;
    for (size_t v = 0; v < network_->nodes; ++v) {
        if (sources[v]) queue.push_back(v);
    }
    const auto leads_on = [&](const Step &step) { return !result.reached[step.to] && allowed(step); };
    for (size_t head = 0; head < queue.size(); ++head) {
        const size_t node = queue[head];
        if (targets[node]) {
            result.target = node;
            for (size_t v = node; !sources[v]; v = reached_by[v].from) result.path.push_back(reached_by[v]);
            break;
        }
        for (const Step &step : steps_from(node, leads_on)) {
            if (result.reached[step.to]) continue;
            result.reached[step.to] = true;
            reached_by[step.to] = step;
            queue.push_back(step.to);
        }
    }
    return result;
}

void Residual::augment(const std::vector<Step> &path, Integer most) {
    for (const Step &step : path) most = std::min(most, capacity(step));
    for (const Step &step : path) {
        if (step.kind == Step::exchange) {
            supplies_[step.from] -= most;
            supplies_[step.to] += most;
        } else if (step.kind == Step::forward) {
            flow_[step.arc] += most;
        } else {
            flow_[step.arc] -= most;
        }
    }
}

} // namespace applications
