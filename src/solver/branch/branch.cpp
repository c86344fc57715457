#include "solver/branch/branch.hpp"

#include <algorithm>

#include "solver/branch/exact_search.hpp"
#include "solver/branch/stages.hpp"

namespace dioph::branch {
namespace {

// Whether some bound or side may put the points far from the origin.
bool reaches_far(const lp::Program &program) {
    const auto length = [](const Range &range) {
        return std::max(range.lower ? bits(*range.lower) : 0, range.upper ? bits(*range.upper) : 0);
    };
    for (const Constraint &row : program.rows) {
        size_t longest = 0;
        for (const Entry &entry : row.entries) longest = std::max(longest, bits(entry.value));
        if (length(row.sides) > longest + 30) return true;
    }
    return std::any_of(program.bounds.begin(), program.bounds.end(), [&](const Range &r) { return length(r) > 30; });
}

// Moves the origin to the relaxation's optimum, where doubles are dense. False if the relaxation is empty.
bool recentre(Problem &problem, Budget &budget) {
    const lp::ExactSolution solution = lp::solve_program(problem.program, budget);
    if (solution.outcome == lp::Outcome::infeasible) return false;
    IntegerVector steps = solution.point.numerators;
    for (Integer &step : steps) {
        step = round_div(step, solution.point.denominator);
        if (bits(step) < 20) step = 0;
    }
    translate(problem, steps, budget);
    return true;
}

} // namespace

void search(const Model &model, Goal goal, Sink &sink, Budget &budget, const Settings &settings) {
    std::optional<Problem> problem = problem_of(model, budget);
    if (!problem || (reaches_far(problem->program) && !recentre(*problem, budget))) return;
    budget.counters.saw_bits(lp::max_bits(problem->program));
    Session session{goal, sink, budget};
    if (!settings.floating)
        return search_exactly(*problem, problem->program.bounds, session, true, settings.free_depth);
    search_in_stages(std::move(*problem), session, settings);
}

} // namespace dioph::branch

namespace dioph {

void search_branch(const Model &model, Goal goal, Sink &sink, Budget &budget) {
    branch::search(model, goal, sink, budget, {});
}

} // namespace dioph
