#include <iostream>

#include "clique/clique.hpp"
#include "common/program.hpp"

using namespace applications;

namespace {

constexpr const char *description = R"(Finds a heaviest clique of a perfect graph. FILE is a DIMACS graph:

  p edge NODES EDGES
  n NODE WEIGHT        (1 if left out)
  e NODE NODE
)";

void print_lower_triangle(const char *name, const IntegerMatrix &matrix, const std::vector<size_t> &nodes) {
    for (size_t i = 0; i < matrix.size(); ++i) {
        std::cout << "  " << name << '(' << nodes[i] + 1 << ") =";
        for (size_t j = 0; j <= i; ++j) std::cout << ' ' << matrix[i][j].get_str();
        std::cout << '\n';
    }
}

void print_certificate(const CliqueAnswer &answer, Compression compression) {
    const auto &[weights, bound, upper, lower] = answer.certificate;
    std::cout << "certificate, checked against the " << (compression == Compression::on ? "compressed" : "original")
              << " weights, scaled to integers w that break ties:\n"
                 "  U is positive definite, and equals T diag(w) - w w' on the diagonal and the edges,\n"
                 "  so every clique weighs less than T under w";
    if (answer.heaviest) {
        std::cout << "; this one weighs T - 1\n";
    } else {
        std::cout << "; L is positive definite and 0 off the diagonal and the edges,\n"
                     "  and in a perfect graph it would round to a clique of weight T - 1, which it does not\n";
    }
    std::cout << "  T = " << bound.get_str() << '\n';
    for (size_t i = 0; i < weights.size(); ++i) {
        std::cout << "  w(" << answer.candidates[i] + 1 << ") = " << weights[i].get_str() << '\n';
    }
    print_lower_triangle("U", upper, answer.candidates);
    if (!answer.heaviest) print_lower_triangle("L", lower, answer.candidates);
}

void solve(Input &input, Compression compression) {
    const Graph graph = read_dimacs_graph(input);
    const CliqueAnswer answer = heaviest_clique(graph, compression);
    require_certified(is_clique(graph.adjacent, answer.clique));
    if (!answer.heaviest) std::cout << "the graph is not perfect: the clique does not meet the theta bound\n";
    std::cout << (answer.heaviest ? "heaviest clique: " : "clique, perhaps not the heaviest: ")
              << set_text(answer.clique) << '\n';
    std::cout << "weight: " << sum_over(answer.clique, graph.weights).get_str() << '\n';
    print_effort(answer.effort, "interior-point iterations");
    print_certificate(answer, compression);
}

} // namespace

int main(int argc, char **argv) { return run({"perfect-clique", description, solve}, argc, argv); }
