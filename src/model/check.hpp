// Exact tests of a point or a ray against a model.
#pragma once

#include <optional>
#include <string>

#include "model/model.hpp"

namespace dioph {

// A sentence on the first integrality, bound or row that the point breaks.
std::optional<std::string> find_violation(const Model &model, const RationalVector &point);
bool is_feasible(const Model &model, const RationalVector &point);
// Whether adding `ray` to a feasible point always gives a feasible point.
bool is_ray(const Model &model, const RationalVector &ray);
RationalVector objective_values(const Model &model, const RationalVector &point);

} // namespace dioph
