#include "solver/paper/relax.hpp"

#include "model/check.hpp"
#include "solver/tidy.hpp"

namespace dioph {
namespace {

// A new variable of the tableau that is `scale` times the objective without its constant, in coprime integers.
size_t add_objective(Tableau &tableau, const Model &model, Rational &scale) {
    return tableau.add_row(coprime_integers(dense(model.objectives[0].terms, model.variables.size()), &scale));
}

} // namespace

std::optional<Tableau> relax(const Model &model, const Bound &cutoff, Budget &budget) {
    auto tableau = tableau_of(model, budget);
    if (!tableau || !tableau->make_feasible()) return std::nullopt;
    if (model.objectives.empty()) return tableau;
    Rational scale;
    const size_t objective = add_objective(*tableau, model, scale);
    ensure(tableau->push(objective, -1), "an engine's relaxation is bounded");
    if (!cutoff) return tableau;
    const Rational limit = (*cutoff - model.objectives[0].constant) * scale;
    if (tableau->value(objective) >= limit) return std::nullopt;
    if (objective_step(model) != 0) {
        tableau->set_bounds(objective, std::nullopt, ceil_of(limit) - 1);
    } else {
        IntegerVector multiple(objective + 1);
        multiple[objective] = limit.get_den();
        tableau->set_bounds(tableau->add_row(multiple), std::nullopt, limit.get_num());
    }
    if (!tableau->make_feasible()) return std::nullopt;
    return tableau;
}

std::optional<RationalVector> complete_origin(const Model &model, const Bound &cutoff, Budget &budget) {
    const size_t n = model.variables.size(), integers = count_integers(model);
    RationalVector point(n);
    if (integers < n) {
        Model fixed = model;
        for (size_t j = 0; j < integers; ++j) restrict_variable(fixed.variables[j], 1, 0, 0);
        const auto tableau = relax(fixed, std::nullopt, budget);
        if (!tableau) return std::nullopt;
        point = tableau->point(n);
    } else if (!is_feasible(model, point)) {
        return std::nullopt;
    }
    if (cutoff && evaluate(model.objectives[0], point) >= *cutoff) return std::nullopt;
    return point;
}

} // namespace dioph
