// A model's linear relaxation: integrality is ignored, and the first objective, if any, is optimised.
#pragma once

#include <optional>
#include <vector>

#include "model/model.hpp"
#include "numbers/budget.hpp"

namespace dioph {

enum class LpStatus { optimal, infeasible, unbounded };

struct LpSolution {
    LpStatus status = LpStatus::infeasible;
    Rational value{};       // optimal: with the objective's constant
    RationalVector point{}; // optimal or unbounded: a basic feasible point
    RationalVector ray{};   // unbounded: an improving direction
};

// The exact answer, for data of any size.
LpSolution solve_lp(const Model &model, Budget &budget);

// A guess at an optimal point from floating point alone. It proves nothing, and neither does the lack of one.
std::optional<std::vector<double>> guess_lp_point(const Model &model, Budget &budget);

} // namespace dioph
