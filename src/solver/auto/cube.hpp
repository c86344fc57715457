// A guess for wide polyhedra: if a unit cube fits inside, its centre rounds to a feasible point.
#pragma once

#include <optional>

#include "model/model.hpp"
#include "numbers/budget.hpp"

namespace dioph {

// For a tidy model. The point is checked exactly; finding none proves nothing.
std::optional<RationalVector> point_in_unit_cube(const Model &model, Budget &budget);

} // namespace dioph
