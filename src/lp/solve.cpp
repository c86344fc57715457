#include "lp/solve.hpp"

#include "lp/tableau.hpp"

namespace dioph {

LpSolution solve_lp(const Model &model, Budget &budget) {
    const size_t n = model.variables.size();
    std::optional<Tableau> tableau = tableau_of(model, budget);
    if (!tableau || !tableau->make_feasible()) return {};
    LpSolution solution{.status = LpStatus::optimal};
    if (!model.objectives.empty()) {
        const Objective &objective = model.objectives.front();
        const size_t row = tableau->add_row(coprime_integers(dense(objective.terms, n)));
        if (!tableau->push(row, objective.maximize ? 1 : -1)) {
            return {.status = LpStatus::unbounded, .point = tableau->point(n), .ray = to_rationals(tableau->ray(n))};
        }
    }
    solution.point = tableau->point(n);
    if (!model.objectives.empty()) solution.value = evaluate(model.objectives.front(), solution.point);
    return solution;
}

std::optional<std::vector<double>> guess_lp_point(const Model &model, Budget &budget) {
    const LpSolution solution = solve_lp(model, budget);
    if (solution.status != LpStatus::optimal) return std::nullopt;
    std::vector<double> point;
    point.reserve(solution.point.size());
    for (const Rational &x : solution.point) point.push_back(to_double(x));
    return point;
}

} // namespace dioph
