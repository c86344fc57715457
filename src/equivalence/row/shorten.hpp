// A short row with the same integer solutions in a box.
#pragma once

#include <optional>

#include "equivalence/row/split.hpp"
#include "model/model.hpp"
#include "numbers/budget.hpp"

namespace dioph {

// lower <= weights . x <= upper
struct IntegerRow {
    IntegerVector weights;
    std::optional<Integer> lower{}, upper{};
};

size_t max_bits(const IntegerRow &row);

// The row with coprime integer weights and its sides rounded inwards, which has the same integer solutions. If it has
// two sides and no integer between them, the result is 0 = 1.
IntegerRow integer_row(const RationalVector &weights, const Bound &lower, const Bound &upper, const Budget &budget);

// A row that is no longer, has the same sides present, and is an equality if `row` is one. The box is not empty.
// `effort` bounds the work spent on going below the length of the compact method.
IntegerRow shorten_row(const IntegerRow &row, const IntegerBox &box, uint64_t effort, Budget &budget);

} // namespace dioph
