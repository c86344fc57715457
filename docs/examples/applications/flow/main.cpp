#include <iostream>

#include "common/program.hpp"
#include "flow/circulation.hpp"
#include "flow/flow.hpp"
#include "flow/intersection.hpp"
#include "matroid/read.hpp"

using namespace applications;

namespace {

constexpr const char *description = R"(Finds a minimum-cost submodular flow. FILE is a DIMACS flow problem,

  p min NODES ARCS
  n NODE SUPPLY                  (0 if left out)
  a TAIL HEAD LOWER UPPER COST

or asks for the heaviest set that is independent in two matroids:

  p intersection ELEMENTS MATROID MATROID    each "graphic NODES" or "linear ROWS"
  e ELEMENT ELEMENT WEIGHT                   each two nodes or ROWS numbers
)";

FlowAnswer certified_flow(const Network &network, Compression compression) {
    FlowAnswer answer = minimum_cost_flow(network, compression);
    require_certified(is_certified(network, answer));
    return answer;
}

void solve_dimacs(const Network &network, Compression compression) {
    const FlowAnswer answer = certified_flow(network, compression);
    if (const auto *overloaded = std::get_if<OverloadedSet>(&answer.certificate)) {
        std::cout << "there is no feasible flow\n";
        print_effort(answer.effort, "path searches");
        std::cout << "certificate, checked exactly:\n  the nodes " << set_text(overloaded->nodes)
                  << " have a net outflow of at least " << least_outflow(network, overloaded->nodes).get_str()
                  << ", but a supply of " << network.supplies->limit(overloaded->nodes).get_str() << '\n';
        return;
    }
    const auto &[flow, potentials] = std::get<CheapestFlow>(answer.certificate);
    std::cout << "minimum cost: " << cost_of(network, flow).get_str() << '\n';
    for (size_t a = 0; a < flow.size(); ++a) {
        std::cout << "  " << network.arcs[a].tail + 1 << " -> " << network.arcs[a].head + 1 << ": " << flow[a].get_str()
                  << '\n';
    }
    print_effort(answer.effort, "path searches");
    std::cout
        << "certificate, checked against the original costs:\n"
           "  an arc is at its lower bound if cost + p(tail) - p(head) > 0, and at its upper bound if it is < 0\n";
    for (size_t v = 0; v < network.nodes; ++v)
        std::cout << "  p(" << v + 1 << ") = " << potentials[v].get_str() << '\n';
}

// The potentials are printed as a splitting of the weights. The set is heaviest in the first matroid under u and in
// the second under v, which the greedy algorithm can confirm.
void solve_intersection(const MatroidFile &file, Compression compression) {
    const Network network = intersection_network(file.matroids[0], file.matroids[1], file.values);
    const FlowAnswer answer = certified_flow(network, compression);
    const auto &[flow, potentials] = std::get<CheapestFlow>(answer.certificate);
    const size_t n = flow.size();
    Subset chosen(n);
    for (size_t e = 0; e < n; ++e) chosen[e] = flow[e] == 1;
    std::cout << "heaviest common independent set: " << set_text(chosen) << '\n';
    std::cout << "weight: " << sum_over(chosen, file.values).get_str() << '\n';
    print_effort(answer.effort, "path searches");
    std::cout << "certificate, checked against the original weights:\n"
                 "  the set is heaviest in the first matroid under u, and in the second under v;\n"
                 "  u + v is at most the weight on its elements, and at least the weight on the others\n";
    for (size_t e = 0; e < n; ++e) {
        const Rational u = potentials[e] - potentials.back(), v = potentials.back() - potentials[n + e];
        std::cout << "  " << e + 1 << ": u = " << u.get_str() << ", v = " << v.get_str() << '\n';
    }
}

void solve(Input &input, Compression compression) {
    if (input.problem({"min", "intersection"}) == "min") {
        solve_dimacs(read_dimacs_network(input), compression);
    } else {
        solve_intersection(read_matroids(input, 2, "weight"), compression);
    }
}

} // namespace

int main(int argc, char **argv) { return run({"submodular-flow", description, solve}, argc, argv); }
