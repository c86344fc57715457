// The normal form in which engines get their models.
#pragma once

#include <optional>

#include "model/model.hpp"
#include "numbers/budget.hpp"

namespace dioph {

// The same variables and feasible points. Rows have coprime integer coefficients, the first of them positive, and no
// two are parallel. Rows with one variable become bounds. Sides and bounds over integer variables are rounded inwards.
// Nothing is returned if that alone shows that there is no point.
std::optional<Model> tidy(Model model, Budget &budget);

bool has_only_integers(const Terms &terms, const std::vector<Variable> &variables);
size_t count_integers(const Model &model);

// The objective's values at feasible points differ by multiples of this. 0 if it has a continuous variable.
Rational objective_step(const Model &model);
// The least value of the objective within the bounds of the variables.
Bound least_over_box(const Objective &objective, const std::vector<Variable> &variables);
// The row lower <= objective <= upper.
Row objective_row(const Objective &objective, const Bound &lower, const Bound &upper);

} // namespace dioph
