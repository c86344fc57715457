// A pure integer model in machine words. Each call may throw CheckedOverflow.
#pragma once

#include <optional>
#include <vector>

#include "model/model.hpp"
#include "numbers/checked.hpp"

namespace dioph {

// lower <= coefficients . y + constant <= upper
struct SmallRow {
    std::vector<Checked> coefficients;
    Checked constant{};
    std::optional<Checked> lower{}, upper{};
};

// The rows are the model's variables, then its rows, and last the objective to minimise, all in terms of `columns`
// integer variables y.
struct SmallSystem {
    std::vector<SmallRow> rows;
    size_t columns;
};

// Nothing if the model is not pure integer, or has a coefficient that is long or not an integer.
std::optional<SmallSystem> small_system(const Model &model);

// Solves each equality for a y and takes that y out. False if one has no integer solution.
bool eliminate_equalities(SmallSystem &system);

} // namespace dioph
