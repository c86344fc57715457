// The auxiliary graph of a flow and its supplies, and augmenting paths in it.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>

#include "flow/network.hpp"

namespace applications {

// An arc of the auxiliary graph: more flow on an arc, less flow on an arc, or an exchange of supply at no cost.
struct Step {
    enum Kind : uint8_t { forward, backward, exchange };
    Kind kind;
    size_t from;
    size_t to;
    size_t arc; // unused by an exchange
};

template <class Number>
Number step_cost(const Step &step, const std::vector<Number> &costs) {
    if (step.kind == Step::exchange) return 0;
    return step.kind == Step::forward ? costs[step.arc] : Number(-costs[step.arc]);
}

struct Search {
    std::optional<size_t> target; // the one that was reached, if any
    std::vector<Step> path;       // to the target, last step first
    Subset reached;               // if there is no target: all that can be reached
};

// A flow within its bounds, and a point of the polyhedron. The flow is feasible when that point is its net outflow.
class Residual {
  public:
    explicit Residual(const Network &network);

    const IntegerVector &flow() const { return flow_; }
    const IntegerVector &supplies() const { return supplies_; }
    int64_t searches() const { return searches_; }

    Integer capacity(const Step &step) const;
    // The steps that `allowed` accepts and that have capacity, in the order of their ends.
    std::vector<Step> steps_from(size_t node, const std::function<bool(const Step &)> &allowed) const;

    // The lexicographically first of the shortest paths from a source to a target. It has no shortcut, so all its
    // exchanges can be made together; and this order bounds the augmentations by a polynomial in the size of the
    // graph, whatever the capacities (Schönsleben; Lawler and Martel).
    Search search(const Subset &sources, const Subset &targets, const std::function<bool(const Step &)> &allowed);
    // Sends as much as every step allows, but no more than `most`.
    void augment(const std::vector<Step> &path, Integer most);

  private:
    const Network *network_;
    std::vector<std::vector<Step>> arc_steps_; // by node
    IntegerVector flow_;
    IntegerVector supplies_;
    int64_t searches_ = 0;
};

} // namespace applications
