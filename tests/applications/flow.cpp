// Minimum-cost submodular flows against exhaustive search.
#include "flow/flow.hpp"

#include <map>
#include <optional>

#include "applications/instances.hpp"
#include "flow/circulation.hpp"
#include "flow/intersection.hpp"

using namespace applications;
using namespace applications::test;

namespace {

// A sum of random terms min(weight inside, weight outside, cap), each concave in an additive function and so
// submodular, plus an additive function. The oracles search its table.
class TabledSupplies final : public Supplies {
  public:
    TabledSupplies(Random &random, const IntegerVector &shift, const Integer &scale) : shift_(shift) {
        const size_t n = shift.size();
        for (const Subset &set : all_subsets(n)) table_[set] = sum_over(set, shift);
        for (long term = random.between(1, 3); term > 0; --term) {
            IntegerVector weights(n);
            for (Integer &weight : weights) weight = random.between(0, 2);
            const Integer total = sum_over(Subset(n, true), weights), cap = random.between(1, 3);
            for (auto &[set, value] : table_) {
                const Integer inside = sum_over(set, weights);
                value += scale * std::min<Integer>({inside, total - inside, cap});
            }
        }
    }

    IntegerVector any_point() const override { return shift_; }
    Integer exchange_capacity(const IntegerVector &y, size_t from, size_t to) const override {
        Integer least = -1;
        for (const auto &[set, value] : table_) {
            const Integer slack = value - sum_over(set, y);
            if (set[to] && !set[from] && (least < 0 || slack < least)) least = slack;
        }
        return least;
    }
    bool contains(const IntegerVector &y) const override {
        for (const auto &[set, value] : table_) {
            if (sum_over(set, y) > value) return false;
        }
        return sum_over(Subset(y.size(), true), y) == 0;
    }
    Integer limit(const Subset &nodes) const override { return table_.at(nodes); }

  private:
    IntegerVector shift_;
    std::map<Subset, Integer> table_;
};

// With loops and parallel arcs. Every capacity is a multiple of `scale`.
Network random_network(Random &random, bool submodular, const Integer &scale = 1) {
    Network network;
    network.nodes = random.between(1, 5);
    IntegerVector flow;
    for (long arcs = random.between(0, 6); arcs > 0; --arcs) {
        const size_t tail = random.between(0, network.nodes - 1), head = random.between(0, network.nodes - 1);
        const long lower = random.between(-1, 1), upper = lower + random.between(0, 3);
        network.arcs.push_back({tail, head, lower * scale, upper * scale});
        flow.emplace_back(scale * (random.one_in(4) ? random.between(-3, 4) : random.between(lower, upper)));
    }
    network.costs = random_weights(random, flow.size(), 200);
    for (Rational &cost : network.costs) cost *= random.one_in(3) ? -1 : 1;
    const IntegerVector shift = net_outflow(network, flow);
    network.supplies = submodular ? std::make_shared<TabledSupplies>(random, shift, scale) : fixed_supplies(shift);
    return network;
}

std::optional<Rational> cheapest_by_search(const Network &network, IntegerVector flow = {}) {
    if (flow.size() == network.arcs.size()) {
        if (!network.supplies->contains(net_outflow(network, flow))) return std::nullopt;
        return cost_of(network, flow);
    }
    const Arc &arc = network.arcs[flow.size()];
    std::optional<Rational> best;
    for (flow.push_back(arc.lower); flow.back() <= arc.upper; ++flow.back()) {
        const std::optional<Rational> cost = cheapest_by_search(network, flow);
        if (cost && (!best || *cost < *best)) best = cost;
    }
    return best;
}

std::optional<Rational> certified_cost(const Network &network, const FlowAnswer &answer) {
    assert_true(is_certified(network, answer));
    const auto *cheapest = std::get_if<CheapestFlow>(&answer.certificate);
    return cheapest != nullptr ? std::optional(cost_of(network, cheapest->flow)) : std::nullopt;
}

void compare_with_search(bool submodular) {
    Random random(submodular ? 1 : 2);
    int infeasible = 0;
    const int count = 100 + cases(500);
    for (int i = 0; i < count; ++i) {
        const Network network = random_network(random, submodular);
        const std::optional<Rational> best = cheapest_by_search(network);
        infeasible += best ? 0 : 1;
        for (const Compression compression : {Compression::on, Compression::off}) {
            assert_true(certified_cost(network, minimum_cost_flow(network, compression)) == best);
        }
    }
    assert_in_range(infeasible, 1, count / 2);
}

void ordinary_flows_match_exhaustive_search(void **) { compare_with_search(false); }

void submodular_flows_match_exhaustive_search(void **) { compare_with_search(true); }

void long_capacities_take_no_more_steps(void **) {
    const Integer scale = (Integer(1) << 300) + 1;
    for (int seed = 0; seed < cases(100); ++seed) {
        Random first(seed), second(seed);
        const Network small = random_network(first, true), large = random_network(second, true, scale);
        const FlowAnswer small_answer = minimum_cost_flow(small, Compression::on);
        const FlowAnswer large_answer = minimum_cost_flow(large, Compression::on);
        assert_int_equal(small_answer.effort.steps, large_answer.effort.steps);
        assert_true(certified_cost(small, small_answer).value_or(0) * scale ==
                    certified_cost(large, large_answer).value_or(0));
    }
}

void matroid_intersections_match_exhaustive_search(void **) {
    Random random(3);
    for (int i = 0; i < cases(300); ++i) {
        const size_t n = i % 11;
        const Matroid first = random_matroid(random, n), second = random_matroid(random, n);
        const RationalVector weights = random_weights(random, n, 200);
        Rational best = 0;
        for (const Subset &set : all_subsets(n)) {
            if (sum_over(set, weights) > best && first.is_independent(set) && second.is_independent(set)) {
                best = sum_over(set, weights);
            }
        }
        const Network network = intersection_network(first, second, weights);
        const Compression compression = i % 4 == 0 ? Compression::off : Compression::on;
        assert_true(certified_cost(network, minimum_cost_flow(network, compression)) == Rational(-best));
    }
}

void false_certificates_are_rejected(void **) {
    const Network ring{2, {{0, 1, 0, 2}, {1, 0, 0, 3}}, {-2, 1}, fixed_supplies({0, 0})};
    assert_true(is_certified(ring, {CheapestFlow{{2, 2}, {1, 0}}, {}}));
    assert_false(is_certified(ring, {CheapestFlow{{1, 1}, {1, 0}}, {}})); // not cheapest
    assert_false(is_certified(ring, {CheapestFlow{{2, 0}, {0, 0}}, {}})); // not a circulation
    assert_false(is_certified(ring, {CheapestFlow{{2, 2}, {0, 0}}, {}})); // the wrong potentials
    assert_false(is_certified(ring, {OverloadedSet{{true, false}}, {}}));

    // The lighter of two parallel elements: every reduced cost is 0, but a level set is not at its limit.
    const Matroid pair = graphic_matroid(2, {{0, 1}, {0, 1}});
    const Network choice = intersection_network(pair, pair, {1, 2});
    assert_true(is_certified(choice, {CheapestFlow{{0, 1}, {1, 2, 0, 0, 0}}, {}}));
    assert_false(is_certified(choice, {CheapestFlow{{1, 0}, {1, 2, 0, 0, 0}}, {}}));
}

} // namespace

int main() {
    const CMUnitTest tests[] = {
        cmocka_unit_test(ordinary_flows_match_exhaustive_search),
        cmocka_unit_test(submodular_flows_match_exhaustive_search),
        cmocka_unit_test(long_capacities_take_no_more_steps),
        cmocka_unit_test(matroid_intersections_match_exhaustive_search),
        cmocka_unit_test(false_certificates_are_rejected),
    };
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
