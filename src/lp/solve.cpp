#include "lp/solve.hpp"

#include <cmath>

#include "lp/simplex.hpp"

namespace dioph {

lp::ExactSolution lp::solve_program(const Program &program, Budget &budget) {
    ExactLp exact(program, budget);
    if (!exact.takes_hints()) return exact.solve(program.bounds);
    Simplex simplex(image_of(program, budget), budget);
    return exact.solve(program.bounds, simplex.hint(simplex.solve()));
}

LpSolution solve_lp(const Model &model, Budget &budget) {
    const lp::ScaledProgram scaled = lp::program_of(model, false, budget);
    const lp::ExactSolution found = lp::solve_program(scaled.program, budget);
    if (found.outcome == lp::Outcome::infeasible) return {};
    LpSolution solution{.status = found.outcome == lp::Outcome::optimal ? LpStatus::optimal : LpStatus::unbounded};
    solution.point.reserve(model.variables.size());
    for (size_t j = 0; j < model.variables.size(); ++j) {
        budget.spend_products(10, bits(found.point.denominator));
        solution.point.push_back(fraction(found.point.numerators[j], found.point.denominator * scaled.scale[j]));
        if (!found.ray.empty()) solution.ray.push_back(fraction(found.ray[j], scaled.scale[j]));
    }
    if (solution.status == LpStatus::optimal && !model.objectives.empty()) {
        solution.value = evaluate(model.objectives.front(), solution.point);
    }
    return solution;
}

std::optional<std::vector<double>> guess_lp_point(const Model &model, Budget &budget) {
    const lp::ScaledProgram scaled = lp::program_of(model, false, budget);
    lp::Simplex simplex(lp::image_of(scaled.program, budget), budget);
    if (simplex.solve() != lp::Outcome::optimal) return std::nullopt;
    std::vector<double> point(model.variables.size());
    for (size_t j = 0; j < point.size(); ++j) {
        point[j] = simplex.value(j) / to_double(scaled.scale[j]);
        if (!std::isfinite(point[j])) return std::nullopt;
    }
    return point;
}

} // namespace dioph
