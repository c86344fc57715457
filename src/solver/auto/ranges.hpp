// How far each row can vary on the polytope. These are estimates: they only choose a basis.
#pragma once

#include <vector>

#include "model/model.hpp"
#include "numbers/budget.hpp"

namespace dioph {

// Each returns rows with two sides, over integer variables only, for a tidy model. Equalities are left out.

// The rows and bounds whose range is given, or follows from the bounds. Quick, and good for numbers of any size.
std::vector<Row> implied_ranges(const Model &model, Budget &budget);

// Every row and bound with a range of one point, at a side. Reducing in that norm undoes a skew that hides the real
// ranges.
std::vector<Row> unit_ranges(const Model &model);

// The rows and bounds with their ranges on the relaxation, by a floating simplex; nothing if that fails. With
// continuous variables in the model, every integer variable is among them.
std::vector<Row> measured_ranges(const Model &model, Budget &budget);

} // namespace dioph
