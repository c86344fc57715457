// Strong polynomiality by the counters: with compression the steps do not grow with the weights' length, and without
// it they do. The counts are printed as TAP comments, and docs/applications.md quotes them.
#include <cinttypes>
#include <cstdio>

#include "applications/instances.hpp"
#include "clique/clique.hpp"
#include "flow/circulation.hpp"
#include "flow/flow.hpp"
#include "flow/intersection.hpp"
#include "membership/membership.hpp"

using namespace applications;
using namespace applications::test;

namespace {

using Experiment = Effort (*)(size_t bits, Compression compression);

// Nearly equal, so that the leading bits decide nothing and each later bit can change the answer.
RationalVector long_weights(size_t size, size_t bits) {
    Random random(1);
    RationalVector weights(size);
    for (Rational &weight : weights) weight = (Integer(1) << (bits - 1)) + random.natural(bits - 8);
    return weights;
}

Effort clique_of_a_house(size_t bits, Compression compression) {
    Graph graph{Adjacency(5, Subset(5)), long_weights(5, bits)};
    for (const auto &[u, v] : std::vector<Edge>{{0, 1}, {1, 2}, {2, 3}, {3, 4}, {4, 0}, {0, 2}}) {
        graph.adjacent[u][v] = graph.adjacent[v][u] = true;
    }
    const CliqueAnswer answer = heaviest_clique(graph, compression);
    assert_true(answer.heaviest);
    return answer.effort;
}

Effort effort_of(const Network &network, Compression compression) {
    const FlowAnswer answer = minimum_cost_flow(network, compression);
    assert_true(is_certified(network, answer));
    return answer.effort;
}

Effort circulation(size_t bits, Compression compression) {
    Network network{4, {}, long_weights(6, bits), fixed_supplies(IntegerVector(4))};
    network.arcs = {{3, 0, 0, 5}, {0, 1, 0, 4}, {0, 2, 0, 4}, {1, 2, 0, 2}, {1, 3, 0, 3}, {2, 3, 1, 5}};
    network.costs[0] *= -3;
    return effort_of(network, compression);
}

const Matroid diamond = graphic_matroid(4, {{0, 1}, {0, 2}, {1, 2}, {1, 3}, {2, 3}});

Effort intersection(size_t bits, Compression compression) {
    const Matroid pairs = graphic_matroid(4, {{0, 1}, {1, 2}, {2, 3}, {0, 1}, {1, 2}});
    return effort_of(intersection_network(diamond, pairs, long_weights(5, bits)), compression);
}

Effort membership(size_t bits, Compression compression) {
    Random random(1);
    const RationalVector point = mixture_of_bases(random, diamond, 16, bits - 3);
    const Membership answer = test_membership(diamond, point, compression);
    assert_true(std::holds_alternative<Combination>(answer.certificate) && is_certified(diamond, point, answer));
    return answer.effort;
}

Effort measured(const char *name, Experiment experiment, size_t bits, Compression compression) {
    const Effort effort = experiment(bits, compression);
    std::printf("# %s: %zu bits given, %zu used, %" PRId64 " lattice exchanges, %" PRId64 " steps\n", name,
                effort.given_bits, effort.working_bits, effort.lattice_steps, effort.steps);
    assert_in_range(effort.given_bits, bits - 10, bits + 10);
    return effort;
}

// The runs without compression are at `short_bits` and `long_bits`.
void compare_steps(const char *name, Experiment experiment, size_t short_bits, size_t long_bits) {
    const Effort shorter = measured(name, experiment, 1'000, Compression::on);
    const Effort longer = measured(name, experiment, 100'000, Compression::on);
    // The two inputs are unrelated, so their counts differ, but by a small factor while the length grows by 100.
    assert_in_range(longer.steps, 1, 2 * shorter.steps);
    assert_in_range(longer.lattice_steps, 0, 2 * shorter.lattice_steps);
    assert_in_range(longer.working_bits, 1, 2 * shorter.working_bits);

    const Effort plain_shorter = measured(name, experiment, short_bits, Compression::off);
    const Effort plain_longer = measured(name, experiment, long_bits, Compression::off);
    assert_true(plain_longer.steps > plain_shorter.steps * static_cast<int64_t>(long_bits / short_bits) / 2);
    assert_true(plain_longer.steps > 10 * longer.steps);
}

// Without compression the iterations and the precision both grow, and 100,000 bits are out of reach.
void clique_steps(void **) { compare_steps("clique", clique_of_a_house, 100, 1'000); }
void circulation_steps(void **) { compare_steps("circulation", circulation, 1'000, 100'000); }
void intersection_steps(void **) { compare_steps("intersection", intersection, 1'000, 100'000); }
void membership_steps(void **) { compare_steps("membership", membership, 1'000, 100'000); }

} // namespace

int main() {
    const CMUnitTest tests[] = {
        cmocka_unit_test(clique_steps),
        cmocka_unit_test(circulation_steps),
        cmocka_unit_test(intersection_steps),
        cmocka_unit_test(membership_steps),
    };
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
