// Heaviest cliques against exhaustive search, and the claim "not perfect" against a search for odd holes.
#include "clique/clique.hpp"

#include "applications/instances.hpp"

using namespace applications;
using namespace applications::test;

namespace {

// Over all cliques within `allowed`, from node `first` on.
Rational heaviest_by_search(const Graph &graph, const Subset &allowed, size_t first = 0) {
    Rational best = 0;
    for (size_t v = first; v < allowed.size(); ++v) {
        if (!allowed[v]) continue;
        Subset rest = allowed;
        for (size_t u = 0; u < rest.size(); ++u) rest[u] = rest[u] && graph.adjacent[v][u];
        best = std::max<Rational>(best, graph.weights[v] + heaviest_by_search(graph, rest, v + 1));
    }
    return best;
}

void assert_heaviest(const Graph &graph, const CliqueAnswer &answer) {
    assert_true(answer.heaviest);
    assert_true(is_clique(graph.adjacent, answer.clique));
    assert_true(sum_over(answer.clique, graph.weights) ==
                heaviest_by_search(graph, Subset(graph.weights.size(), true)));
}

// On at most 7 nodes, a 2-regular graph of odd order at least 5 is a cycle, or has a triangle.
bool is_odd_hole(const Adjacency &adjacent, const Subset &nodes, bool edge) {
    const auto joined = [&](size_t u, size_t v) { return u != v && nodes[u] && nodes[v] && adjacent[u][v] == edge; };
    for (size_t u = 0; u < nodes.size(); ++u) {
        std::vector<size_t> neighbours;
        for (size_t v = 0; v < nodes.size(); ++v) {
            if (joined(u, v)) neighbours.push_back(v);
        }
        if (nodes[u] && (neighbours.size() != 2 || joined(neighbours[0], neighbours[1]))) return false;
    }
    const auto size = std::count(nodes.begin(), nodes.end(), true);
    return size == 5 || size == 7;
}

bool has_odd_hole_or_antihole(const Adjacency &adjacent) {
    for (const Subset &nodes : all_subsets(adjacent.size())) {
        if (is_odd_hole(adjacent, nodes, true) || is_odd_hole(adjacent, nodes, false)) return true;
    }
    return false;
}

Graph cycle(size_t size) {
    Graph graph{Adjacency(size, Subset(size)), RationalVector(size, 1)};
    for (size_t v = 0; v < size; ++v) graph.adjacent[v][(v + 1) % size] = graph.adjacent[(v + 1) % size][v] = true;
    return graph;
}

void perfect_graphs_match_exhaustive_search(void **) {
    Random random(1);
    for (int i = 0; i < cases(80); ++i) {
        const size_t n = i % 9;
        const Compression compression = i % 4 == 0 ? Compression::off : Compression::on;
        const Graph graph{random_perfect_graph(random, n),
                          random_weights(random, n, compression == Compression::on ? 400 : 40)};
        assert_heaviest(graph, heaviest_clique(graph, compression));
    }
}

void twenty_nodes_with_long_weights(void **) {
    Random random(2);
    Graph graph{random_perfect_graph(random, 20), RationalVector(20)};
    for (Rational &weight : graph.weights) weight = random.natural(2000);
    assert_heaviest(graph, heaviest_clique(graph, Compression::on));
}

void any_graph_gets_a_true_answer(void **) {
    Random random(3);
    int imperfect = 0;
    for (int i = 0; i < std::max(60, cases(60)); ++i) {
        Graph graph = cycle(random.between(5, 7));
        const size_t n = graph.weights.size();
        for (long flips = random.between(0, 3); flips > 0; --flips) {
            const size_t u = random.between(1, n - 1), v = random.between(0, u - 1);
            graph.adjacent[u][v] = graph.adjacent[v][u] = !graph.adjacent[u][v];
        }
        for (Rational &weight : graph.weights) weight = (Integer(1) << 100) + random.natural(random.between(90, 101));
        const CliqueAnswer answer = heaviest_clique(graph, Compression::on);
        if (answer.heaviest) {
            assert_heaviest(graph, answer);
        } else {
            ++imperfect;
            assert_true(has_odd_hole_or_antihole(graph.adjacent));
            assert_true(is_clique(graph.adjacent, answer.clique));
        }
    }
    assert_true(imperfect > 0);
}

void odd_cycles_are_found_imperfect(void **) {
    for (size_t n = 3; n <= 9; ++n) {
        const CliqueAnswer answer = heaviest_clique(cycle(n), Compression::on);
        assert_int_equal(answer.heaviest, n == 3 || n % 2 == 0);
        assert_int_equal(std::count(answer.clique.begin(), answer.clique.end(), true), n == 3 ? 3 : 2);
    }
}

void false_certificates_are_rejected(void **) {
    const Graph square = cycle(4), pentagon = cycle(5);
    const CliqueAnswer answer = heaviest_clique(square, Compression::on);
    assert_true(proves_heaviest(square.adjacent, answer.certificate, answer.clique));
    assert_false(proves_imperfect(square.adjacent, answer.certificate));
    assert_false(proves_heaviest(square.adjacent, answer.certificate, subset_of(4, 0b0011)));
    assert_false(proves_heaviest(square.adjacent, answer.certificate, subset_of(4, 0b1111)));

    ThetaCertificate lowered = answer.certificate;
    --lowered.bound;
    assert_false(proves_heaviest(square.adjacent, lowered, answer.clique));
    for (size_t i = 0; i < 4; ++i) lowered.upper[i][i] -= lowered.weights[i]; // the right shape, but not definite
    assert_false(proves_heaviest(square.adjacent, lowered, answer.clique));

    const ThetaCertificate hole = heaviest_clique(pentagon, Compression::on).certificate;
    assert_true(proves_imperfect(pentagon.adjacent, hole));
    for (const bool edge : {false, true}) { // a path, and a house
        Adjacency perfect = pentagon.adjacent;
        perfect[0][edge ? 2 : 1] = perfect[edge ? 2 : 1][0] = edge;
        assert_false(proves_imperfect(perfect, hole));
    }
}

} // namespace

int main() {
    const CMUnitTest tests[] = {
        cmocka_unit_test(perfect_graphs_match_exhaustive_search), cmocka_unit_test(twenty_nodes_with_long_weights),
        cmocka_unit_test(any_graph_gets_a_true_answer),           cmocka_unit_test(odd_cycles_are_found_imperfect),
        cmocka_unit_test(false_certificates_are_rejected),
    };
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
