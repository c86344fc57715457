#include "solver/search/result.hpp"

#include <algorithm>

#include "model/check.hpp"
#include "solver/search/stage.hpp"
#include "solver/tidy.hpp"

namespace dioph {
namespace {

// No point is below this in the stage's objective.
Bound proved_bound(const Search &search, const Objective &objective) {
    if (!search.stage_open) return least_over_box(objective, search.model->variables);
    Bound least = search.point ? Bound(evaluate(objective, *search.point)) : Bound();
    bool known = true;
    for_each_piece(search, [&](const Piece &piece) {
        known = known && piece.bound;
        if (known && (!least || *piece.bound < *least)) least = piece.bound;
    });
    return known ? least : Bound();
}

RationalVector proved_bounds(const Search &search, const Result &result) {
    const std::vector<Objective> &objectives = search.model->objectives;
    RationalVector bounds = result.objectives.value_or(RationalVector());
    if (search.ticket != 0) {
        // A part proves nothing about the whole model.
        bounds.resize(std::min(search.stage, bounds.size()));
        return bounds;
    }
    if (result.outcome == Outcome::optimal || search.stage >= objectives.size()) return bounds;
    bounds.resize(search.stage);
    const auto objective = stage_objective(search);
    if (result.outcome != Outcome::limit || search.ray || !objective) return bounds;
    if (const Bound least = proved_bound(search, *objective)) {
        bounds.push_back(objectives[search.stage].maximize ? Rational(-*least) : *least);
    }
    return bounds;
}

Outcome outcome_of(const Search &search) {
    if (!search.finished) return Outcome::limit;
    if (!search.point && search.count == 0) return Outcome::infeasible;
    return search.ray ? Outcome::unbounded : Outcome::optimal;
}

} // namespace

Result result_of(const Search &search) {
    Result result{outcome_of(search), search.point};
    if (search.point) result.objectives = objective_values(*search.model, *search.point);
    if (result.outcome == Outcome::unbounded) {
        ensure(search.ray && is_ray(*search.model, *search.ray), "the ray satisfies the caller's rows");
        result.ray = search.ray;
    }
    if (search.task == Task::enumerate) {
        if (result.outcome != Outcome::unbounded) result.count = search.count;
    } else if (RationalVector bounds = proved_bounds(search, result); !bounds.empty()) {
        result.bounds = std::move(bounds);
    }
    return result;
}

} // namespace dioph
