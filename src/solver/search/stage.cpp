#include "solver/search/stage.hpp"

#include "lp/solve.hpp"
#include "model/check.hpp"
#include "solver/auto/small.hpp"
#include "solver/pieces.hpp"
#include "solver/plainly_bounded.hpp"
#include "solver/recession.hpp"
#include "solver/tidy.hpp"

namespace dioph {
namespace {

Objective objective_of_stage(const Model &model, size_t stage) {
    if (stage >= model.objectives.size()) return {{{stage - model.objectives.size(), 1}}};
    Objective objective = model.objectives[stage];
    if (!objective.maximize) return objective;
    for (Term &term : objective.terms) term.value = -term.value;
    return {std::move(objective.terms), -objective.constant};
}

void open_enumeration(Search &search, Budget &budget) {
    const auto model = tidy(stage_model(search), budget);
    if (!model) return;
    if (!plainly_bounded(*model, budget)) {
        if (const auto part = confined_part(*model, budget)) search.ray = ray_of_new_solutions(*model, *part);
    }
    search.pieces = {piece_of({})};
}

void open_optimisation(Search &search, const Objective &objective, Budget &budget) {
    Bound least = least_over_box(objective, search.model->variables);
    if (!least) {
        const auto model = tidy(stage_model(search), budget);
        if (!model) return;
        const LpSolution relaxed = solve_lp(*model, budget);
        if (relaxed.status == LpStatus::infeasible) return;
        if (relaxed.status == LpStatus::optimal) least = relaxed.value;
        if (relaxed.status == LpStatus::unbounded) search.ray = to_rationals(coprime_integers(relaxed.ray));
    }
    const bool settled = search.point && (!least || evaluate(objective, *search.point) <= *least);
    if (!settled) search.pieces = {piece_of({}, least)};
}

} // namespace

size_t objective_stages(const Search &search) {
    if (search.task == Task::enumerate) return 0;
    return search.model->objectives.size() + (search.task == Task::lexmin ? search.model->variables.size() : 0);
}

std::optional<Objective> stage_objective(const Search &search) {
    if (search.stage >= objective_stages(search)) return std::nullopt;
    return objective_of_stage(*search.model, search.stage);
}

Model stage_model(const Search &search) {
    Model model{search.model->variables, search.model->rows};
    for (size_t stage = 0; stage < search.stage && search.point; ++stage) {
        Terms terms = objective_of_stage(*search.model, stage).terms;
        const Rational optimum = evaluate(terms, *search.point);
        model.rows.push_back({std::move(terms), optimum, optimum});
    }
    if (auto objective = stage_objective(search); objective && !search.ray) model.objectives = {std::move(*objective)};
    return model;
}

Goal stage_goal(const Search &search, bool listing) {
    if (search.ray) return Goal::any;
    if (search.task == Task::enumerate) return listing ? Goal::all : Goal::count;
    return search.stage < objective_stages(search) ? Goal::best : Goal::any;
}

void settle_small_stage(Search &search, Budget &budget) {
    const Model &model = *search.model;
    if (search.task == Task::enumerate || !is_small(model)) return;
    budget.spend(1);
    const bool as_it_is = search.task == Task::solve && model.objectives.size() <= 1;
    auto answer = as_it_is ? solve_small(model, budget) : solve_small(stage_model(search), budget);
    if (!answer) return;
    ensure(answer->point ? is_feasible(model, *answer->point) : !search.point,
           "each point satisfies the caller's rows");
    budget.counters.saw_bits(max_bits(model));
    search.point = std::move(answer->point);
    search.stage_open = true;
}

void open_stage(Search &search, Budget &budget) {
    if (search.task == Task::enumerate) {
        open_enumeration(search, budget);
    } else if (const auto objective = stage_objective(search)) {
        open_optimisation(search, *objective, budget);
    } else {
        search.pieces = {piece_of({})};
    }
    search.stage_open = true;
}

bool close_stage(Search &search) noexcept {
    if (search.point && stage_goal(search, false) == Goal::any) {
        search.pieces.clear();
        for (Loan &loan : search.loans) loan.pieces.clear();
    } else if (!search.pieces.empty() || !search.loans.empty()) {
        return false;
    }
    search.finished = !search.point || search.ray || search.ticket != 0 || search.stage + 1 >= objective_stages(search);
    if (search.finished) return true;
    ++search.stage;
    search.stage_open = false;
    return true;
}

} // namespace dioph
