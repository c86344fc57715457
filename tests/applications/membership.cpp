// Membership in a matroid polytope against a test of every rank inequality.
#include "membership/membership.hpp"

#include "applications/instances.hpp"

using namespace applications;
using namespace applications::test;

namespace {

Matroid complete_graph(size_t nodes) {
    std::vector<Edge> edges;
    for (size_t v = 0; v < nodes; ++v) {
        for (size_t u = 0; u < v; ++u) edges.emplace_back(u, v);
    }
    return graphic_matroid(nodes, edges);
}

bool is_member_by_search(const Matroid &matroid, const RationalVector &point) {
    for (const Subset &set : all_subsets(matroid.size)) {
        const Rational sum = sum_over(set, point);
        if (sum < 0 || sum > rank_of(matroid, set)) return false;
    }
    return true;
}

bool certified_member(const Matroid &matroid, const RationalVector &point, Compression compression) {
    const Membership answer = test_membership(matroid, point, compression);
    assert_true(is_certified(matroid, point, answer));
    return std::holds_alternative<Combination>(answer.certificate);
}

// The complete graph on k nodes has k^(k-2) spanning trees, and its incidence vectors have the same matroid.
void the_oracles_count_spanning_trees(void **) {
    std::vector<RationalVector> vectors;
    for (size_t v = 0; v < 5; ++v) {
        for (size_t u = 0; u < v; ++u) {
            RationalVector &vector = vectors.emplace_back(5);
            vector[u] = Rational(2 + v) / (1 + u);
            vector[v] = -Rational(2 + v) / (1 + v);
        }
    }
    const Matroid graphic = complete_graph(5), linear = linear_matroid(vectors);
    int trees = 0;
    for (const Subset &set : all_subsets(10)) {
        assert_int_equal(graphic.is_independent(set), linear.is_independent(set));
        if (graphic.is_independent(set) && rank_of(linear, set) == 4) ++trees;
    }
    assert_int_equal(trees, 125);
}

void points_near_the_boundary_match_exhaustive_search(void **) {
    Random random(1);
    int members = 0;
    const int count = 50 + cases(350);
    for (int i = 0; i < count; ++i) {
        const size_t n = i % 9;
        const Matroid matroid = random_matroid(random, n);
        const size_t bits = random.one_in(4) ? 2 : 300;
        RationalVector point = mixture_of_bases(random, matroid, random.between(1, 2 * n + 1), bits);
        const Rational nudge = Rational(1) / (random.natural(random.one_in(3) ? 3 : 400) + 1);
        for (Rational &x : point) {
            if (random.one_in(n)) x += nudge;
            if (random.one_in(3) && (x >= nudge || random.one_in(10))) x -= nudge;
        }
        const bool member = is_member_by_search(matroid, point);
        members += member ? 1 : 0;
        assert_int_equal(certified_member(matroid, point, i % 4 == 0 ? Compression::off : Compression::on), member);
    }
    assert_in_range(members, count / 4, count * 3 / 4);
}

void spanning_trees_of_six_nodes(void **) {
    Random random(2);
    const Matroid matroid = complete_graph(6);
    RationalVector point = mixture_of_bases(random, matroid, 40, 2000);
    assert_true(certified_member(matroid, point, Compression::on));
    point[3] += Rational(1) / (Integer(1) << 3000);
    assert_false(certified_member(matroid, point, Compression::on));
}

void false_certificates_are_rejected(void **) {
    const Matroid triangle = complete_graph(3);
    const Rational third(1, 3);
    const RationalVector point(3, 2 * third);
    const auto accepts = [&](const decltype(Membership::certificate) &certificate) {
        return is_certified(triangle, point, {certificate, {}});
    };
    const auto term = [&](int thirds, uint64_t mask) { return WeightedSet{thirds * third, subset_of(3, mask)}; };
    assert_true(accepts(Combination{term(1, 0b011), term(1, 0b101), term(1, 0b110)}));
    assert_false(accepts(Combination{term(2, 0b111), term(1, 0)}));                  // a dependent set
    assert_false(accepts(Combination{term(2, 0b011), term(2, 0b100)}));              // not convex
    assert_false(accepts(Combination{term(2, 0b011), term(2, 0b100), term(-1, 0)})); // negative
    assert_false(accepts(Combination{term(2, 0b011), term(1, 0b110)}));              // another point
    assert_false(accepts(ViolatedRank{subset_of(3, 0b111)}));                        // only tight
    assert_false(accepts(NegativeCoordinate{0}));
}

} // namespace

int main() {
    const CMUnitTest tests[] = {
        cmocka_unit_test(the_oracles_count_spanning_trees),
        cmocka_unit_test(points_near_the_boundary_match_exhaustive_search),
        cmocka_unit_test(spanning_trees_of_six_nodes),
        cmocka_unit_test(false_certificates_are_rejected),
    };
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
