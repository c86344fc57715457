// Small pure integer models in machine words: what compilers and SMT solvers ask by the million. It eliminates the
// equalities and runs a few nodes of exact branch and bound, and gives up on anything longer.
#pragma once

#include <optional>

#include "model/model.hpp"
#include "numbers/budget.hpp"

namespace dioph {

struct SmallAnswer {
    std::optional<RationalVector> point; // an optimal one, if there is any point
};

bool is_small(const Model &model);

// Any model with at most one objective. Nothing if it gave up, as it also does when the relaxation is unbounded.
std::optional<SmallAnswer> solve_small(const Model &model, Budget &budget);

} // namespace dioph
