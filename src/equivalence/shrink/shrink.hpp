// A model with shorter numbers, and the same feasible set and optimal points.
#pragma once

#include <vector>

#include "model/model.hpp"
#include "numbers/budget.hpp"

namespace dioph {

// The variables, rows and objectives keep their places and names, and none gets longer. A bound that the rows imply is
// added if a new row relies on it. The notes name what could not be compressed, and why.
Model shrink(const Model &model, Budget &budget);

// The longest number of each objective, and then of each row.
std::vector<size_t> lengths_of(const Model &model);

} // namespace dioph
