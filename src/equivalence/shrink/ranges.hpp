// What a model's rows say about the range of each variable.
#pragma once

#include <optional>
#include <vector>

#include "model/model.hpp"
#include "numbers/budget.hpp"

namespace dioph {

// A model's variables with narrower bounds, which for an integer variable are integers.
using Ranges = std::vector<Variable>;

// From the bounds, and the rows with one variable. Nothing if some range is empty.
std::optional<Ranges> stated_ranges(const Model &model, Budget &budget);

// Narrower ranges that hold every feasible point: by propagation through the rows, and then, for the variables marked
// in `wanted` that still lack a bound, from the linear relaxation while a fixed amount of work lasts.
Ranges implied_ranges(const Model &model, const Ranges &stated, const std::vector<bool> &wanted, Budget &budget);

// The greatest (`sign` 1) or least (-1) value of a term or a sum of terms; nothing if there is none.
Bound extreme_value(const Term &term, const Ranges &ranges, int sign);
Bound extreme_value(const Terms &terms, const Ranges &ranges, int sign);

} // namespace dioph
