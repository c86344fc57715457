#include <iostream>

#include "common/program.hpp"
#include "matroid/read.hpp"
#include "membership/membership.hpp"

using namespace applications;

namespace {

constexpr const char *description = R"(Tests whether a point x lies in a matroid polytope.

  p member ELEMENTS graphic NODES    then one line for each edge:    e NODE NODE X
  p member ELEMENTS linear ROWS      then one line for each vector:  e ENTRY... X
)";

void solve(Input &input, Compression compression) {
    input.problem({"member"});
    const MatroidFile file = read_matroids(input, 1, "coordinate");
    const Matroid &matroid = file.matroids[0];
    const RationalVector &point = file.values;
    const Membership answer = test_membership(matroid, point, compression);
    require_certified(is_certified(matroid, point, answer));

    const auto *combination = std::get_if<Combination>(&answer.certificate);
    std::cout << "the point is " << (combination != nullptr ? "in" : "outside") << " the polytope\n";
    print_effort(answer.effort, "path searches");
    std::cout << "certificate, checked against the original point:\n";
    if (combination != nullptr) {
        std::cout << "  it is this convex combination of independent sets\n";
        for (const auto &[coefficient, set] : *combination) {
            std::cout << "  " << coefficient.get_str() << " * " << set_text(set) << '\n';
        }
    } else if (const auto *violated = std::get_if<ViolatedRank>(&answer.certificate)) {
        std::cout << "  the set " << set_text(violated->set) << " has rank " << rank_of(matroid, violated->set)
                  << ", but its coordinates sum to " << sum_over(violated->set, point).get_str() << '\n';
    } else {
        std::cout << "  coordinate " << std::get<NegativeCoordinate>(answer.certificate).element + 1
                  << " is negative\n";
    }
}

} // namespace

int main(int argc, char **argv) { return run({"matroid-membership", description, solve}, argc, argv); }
