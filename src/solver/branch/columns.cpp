// Reductions that keep a best point but not every point.
#include <algorithm>
#include <numeric>

#include "solver/branch/presolve.hpp"

namespace dioph::branch {
namespace {

// Puts x / factors in the place of x.
void refine_columns(Problem &problem, const std::vector<unsigned long> &factors, Budget &budget) {
    const auto multiply = [](Range &range, const Integer &factor) {
        if (range.lower) *range.lower *= factor;
        if (range.upper) *range.upper *= factor;
    };
    for (Constraint &row : problem.program.rows) {
        budget.spend_products(2 * row.entries.size(), 0);
        Integer common = 1;
        for (const Entry &entry : row.entries)
            mpz_lcm_ui(common.get_mpz_t(), common.get_mpz_t(), factors[entry.column]);
        if (common == 1) continue;
        for (Entry &entry : row.entries) entry.value *= common / factors[entry.column];
        multiply(row.sides, common);
    }
    Integer common = 1;
    for (const unsigned long factor : factors) mpz_lcm_ui(common.get_mpz_t(), common.get_mpz_t(), factor);
    for (size_t j = 0; j < factors.size(); ++j) {
        problem.program.cost[j] *= common / factors[j];
        multiply(problem.program.bounds[j], factors[j]);
        problem.origin.offset[problem.origin.variable[j]] *= factors[j];
        problem.origin.scale[problem.origin.variable[j]] *= factors[j];
    }
    problem.origin.cost_unit /= common;
    normalize_cost(problem);
}

} // namespace

// A column that neither a row nor the cost keeps from moving one way goes to its bound on that side.
bool fix_unopposed_columns(Problem &problem, Budget &budget) {
    std::vector<bool> held_up(problem.columns()), held_down(problem.columns());
    for (const Constraint &row : problem.program.rows) {
        budget.spend(10 * row.entries.size());
        for (const Entry &entry : row.entries) {
            if (row.sides.lower) (entry.value > 0 ? held_up : held_down)[entry.column] = true;
            if (row.sides.upper) (entry.value > 0 ? held_down : held_up)[entry.column] = true;
        }
    }
    bool changed = false;
    for (size_t j = 0; j < problem.columns(); ++j) {
        Range &range = problem.program.bounds[j];
        const int cost = sgn(problem.program.cost[j]);
        if (!held_up[j] && cost >= 0 && range.lower) {
            range.upper = range.lower;
        } else if (!held_down[j] && cost <= 0 && range.upper) {
            range.lower = range.upper;
        } else if (!held_up[j] && !held_down[j] && cost == 0) {
            range = {0, 0};
        } else {
            continue;
        }
        changed = true;
    }
    return changed;
}

// If x is the only continuous column of an equality, with the entry a, then a x is an integer. If it is the only one in
// each of its rows, then for given integers it has an interval whose ends are multiples of 1 / (the entries' least
// common multiple), and one of those multiples is a best value. Only coarse grids are worth having.
bool find_implied_integers(Problem &problem, Budget &budget) {
    constexpr unsigned long finest = 12;
    const size_t n = problem.columns();
    std::vector<unsigned long> by_equality(n, finest + 1), by_all_rows(n, 1);
    for (const Constraint &row : problem.program.rows) {
        budget.spend(10 * row.entries.size());
        const auto is_continuous = [&](const Entry &entry) { return problem.integer[entry.column] == 0; };
        const bool alone = std::count_if(row.entries.begin(), row.entries.end(), is_continuous) == 1;
        for (const Entry &entry : row.entries) {
            if (!is_continuous(entry)) continue;
            const unsigned long size = alone && abs(entry.value) <= finest ? entry.value.get_ui() : finest + 1;
            if (row.sides.is_point()) by_equality[entry.column] = std::min(by_equality[entry.column], size);
            unsigned long &grid = by_all_rows[entry.column];
            if (grid <= finest) grid = std::lcm(grid, size);
        }
    }
    std::vector<unsigned long> factors(n, 1);
    bool changed = false;
    for (size_t j = 0; j < n; ++j) {
        const Range &range = problem.program.bounds[j];
        const unsigned long grid = std::min(by_equality[j], by_all_rows[j]);
        const bool modest = range.lower && range.upper && bits(*range.lower) < 24 && bits(*range.upper) < 24;
        if (problem.integer[j] != 0 || grid > finest || !modest) continue;
        problem.integer[j] = implied_integer;
        factors[j] = grid;
        changed = true;
    }
    if (changed) refine_columns(problem, factors, budget);
    return changed;
}

} // namespace dioph::branch
