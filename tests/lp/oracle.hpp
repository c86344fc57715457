// Exact LP answers from the dense tableau alone, to check the other methods against.
#pragma once

#include "lp/solve.hpp"
#include "lp/tableau.hpp"

namespace dioph::test {

inline LpSolution solve_by_tableau(const Model &model) {
    Budget budget;
    const size_t n = model.variables.size();
    std::optional<Tableau> tableau = tableau_of(model, budget);
    if (!tableau || !tableau->make_feasible()) return {};
    if (model.objectives.empty()) return {.status = LpStatus::optimal, .point = tableau->point(n)};
    const Objective &objective = model.objectives.front();
    const size_t row = tableau->add_row(coprime_integers(dense(objective.terms, n)));
    if (!tableau->push(row, objective.maximize ? 1 : -1)) return {.status = LpStatus::unbounded};
    return {.status = LpStatus::optimal, .value = evaluate(objective, tableau->point(n)), .point = tableau->point(n)};
}

} // namespace dioph::test
