#include "solver/recession.hpp"

#include <algorithm>

#include "lp/solve.hpp"
#include "lp/tableau.hpp"
#include "solver/parametrise.hpp"

namespace dioph {
namespace {

// 1 if the range is open upwards only, -1 if downwards only, and otherwise 0.
template <class Range>
int open_side(const Range &range) {
    return range.lower.has_value() == range.upper.has_value() ? 0 : range.lower ? 1 : -1;
}

// The recession cone with every one-sided range pulled in by 1: its points slacken them all.
Model strict_cone(const Model &model) {
    const auto pull_in = [](auto &range) {
        const int side = open_side(range);
        if (range.lower) range.lower = side;
        if (range.upper) range.upper = side;
    };
    Model cone{model.variables, model.rows};
    std::for_each(cone.variables.begin(), cone.variables.end(), pull_in);
    std::for_each(cone.rows.begin(), cone.rows.end(), pull_in);
    return cone;
}

// A contradiction among the pulled-in ranges is a positive combination of them that vanishes, so each is confined.
RationalVector interior_ray_by_conflicts(const Model &cone, Budget &budget) {
    auto tableau = tableau_of(cone, budget);
    if (!tableau) throw Error(Fault::internal, "a cone has crossed sides");
    while (!tableau->make_feasible()) {
        for (const size_t variable : tableau->conflict()) tableau->set_bounds(variable, 0, 0);
    }
    return tableau->point(cone.variables.size());
}

// Each one-sided range may be eased by up to 1, and the total easing is minimised. Rays scale, so at the optimum just
// the confined ones are eased.
RationalVector interior_ray_by_one_program(Model cone, Budget &budget) {
    const size_t n = cone.variables.size();
    for (size_t j = 0; j < n; ++j) {
        Variable &variable = cone.variables[j];
        if (open_side(variable) == 0) continue;
        cone.rows.push_back({Terms{{j, 1}}, variable.lower, variable.upper});
        (variable.lower ? variable.lower : variable.upper) = 0;
    }
    Objective easing;
    for (Row &row : cone.rows) {
        if (open_side(row) == 0) continue;
        row.terms.push_back({cone.variables.size(), open_side(row)});
        easing.terms.push_back({cone.variables.size(), 1});
        cone.variables.push_back({false, 0, 1});
    }
    cone.objectives = {easing};
    LpSolution solution = solve_lp(cone, budget);
    ensure(solution.status == LpStatus::optimal, "a cone holds 0");
    solution.point.resize(n);
    return std::move(solution.point);
}

RationalVector interior_ray(const Model &model, Budget &budget) {
    constexpr size_t small_tableau = 300;
    Model cone = strict_cone(model);
    const bool small = cone.rows.size() * cone.variables.size() <= small_tableau;
    return to_rationals(coprime_integers(small ? interior_ray_by_conflicts(cone, budget)
                                               : interior_ray_by_one_program(std::move(cone), budget)));
}

// The least number of steps of `rate` that bring `value` within a one-sided range, or `steps` if that is more.
template <class Range>
void raise_steps(Integer &steps, const Range &range, const Rational &value, const Rational &rate) {
    const Bound &side = sgn(rate) > 0 ? range.lower : range.upper;
    if (sgn(rate) != 0 && side) steps = std::max(steps, ceil_of((*side - value) / rate));
}

bool moves_an_integer(const Model &model, const Terms &direction) {
    return std::any_of(direction.begin(), direction.end(),
                       [&](const Term &t) { return model.variables[t.column].integer; });
}

} // namespace

std::optional<ConfinedPart> confined_part(const Model &model, Budget &budget) {
    ConfinedPart part{Model{model.variables, {}, model.objectives}, {}, interior_ray(model, budget)};
    std::vector<Terms> forms;
    for (size_t j = 0; j < model.variables.size(); ++j) {
        Variable &variable = part.model.variables[j];
        if (sgn(part.ray[j]) != 0) variable.lower = variable.upper = std::nullopt;
        if (variable.lower || variable.upper) forms.push_back({{j, 1}});
    }
    for (const Row &row : model.rows) {
        budget.spend_products(row.terms.size(), 0);
        if (sgn(evaluate(row.terms, part.ray)) != 0) continue;
        part.model.rows.push_back(row);
        forms.push_back(row.terms);
    }
    part.frame = quotient_frame(model.variables, forms, budget);
    if (part.frame.ignored_axes.empty() || !moves_an_integer(model, part.frame.ignored_axes[0])) return std::nullopt;
    return part;
}

RationalVector pushed_inside(const Model &model, const RationalVector &ray, RationalVector point) {
    Integer steps = 0;
    for (size_t j = 0; j < point.size(); ++j) raise_steps(steps, model.variables[j], point[j], ray[j]);
    for (const Row &row : model.rows) raise_steps(steps, row, evaluate(row.terms, point), evaluate(row.terms, ray));
    for (size_t j = 0; j < point.size(); ++j) point[j] += steps * ray[j];
    return point;
}

RationalVector ray_of_new_solutions(const Model &model, const ConfinedPart &part) {
    if (moves_an_integer(model, sparse(part.ray))) return part.ray;
    return pushed_inside(strict_cone(model), part.ray, dense(part.frame.ignored_axes[0], part.ray.size()));
}

} // namespace dioph
