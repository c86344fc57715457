#include "flow/circulation.hpp"

namespace applications {
namespace {

constexpr size_t max_network_nodes = 10'000;
constexpr size_t max_network_arcs = 100'000;

class FixedSupplies final : public Supplies {
  public:
    explicit FixedSupplies(IntegerVector supplies) : supplies_(std::move(supplies)) {}

    IntegerVector any_point() const override { return supplies_; }
    Integer exchange_capacity(const IntegerVector &, size_t, size_t) const override { return {}; }
    bool is_one_point() const override { return true; }
    bool contains(const IntegerVector &y) const override { return y == supplies_; }
    Integer limit(const Subset &nodes) const override { return sum_over(nodes, supplies_); }

  private:
    IntegerVector supplies_;
};

void read_arc(Input &input, Network &network) {
    Arc &arc = network.arcs.emplace_back();
    arc.tail = input.node(network.nodes);
    arc.head = input.node(network.nodes);
    arc.lower = input.integer("lower bound");
    arc.upper = input.integer("upper bound");
    network.costs.push_back(input.number("cost"));
    if (arc.lower > arc.upper) input.refuse("the lower bound is above the upper bound");
}

} // namespace

std::shared_ptr<const Supplies> fixed_supplies(IntegerVector supplies) {
    return std::make_shared<FixedSupplies>(std::move(supplies));
}

Network read_dimacs_network(Input &input) {
    Network network;
    network.nodes = input.count("number of nodes", max_network_nodes);
    const size_t arcs = input.count("number of arcs", max_network_arcs);
    IntegerVector supplies(network.nodes);
    Subset has_supply(network.nodes);
    while (input.next_record()) {
        if (input.keyword("record", {"n", "a"}) == "a") {
            read_arc(input, network);
            continue;
        }
        const size_t node = input.node(network.nodes);
        if (has_supply[node]) input.refuse("node " + std::to_string(node + 1) + " already has a supply");
        has_supply[node] = true;
        supplies[node] = input.integer("supply");
    }
    input.require_records("arcs", arcs, network.arcs.size());
    const Integer total = sum_over(has_supply, supplies);
    if (total != 0) input.refuse_problem("the supplies must sum to 0, not " + quoted_word(total.get_str()));
    network.supplies = fixed_supplies(std::move(supplies));
    return network;
}

} // namespace applications
