// A mixed-integer program in integer data, and the way back from it to the caller's model.
#pragma once

#include <optional>
#include <vector>

#include "lp/exact.hpp"
#include "lp/program.hpp"

namespace dioph::branch {

using lp::Constraint;
using lp::Entries;
using lp::Entry;
using lp::Range;

// Variable v of the model is (offset[v] + its column, if it still has one) / scale[v].
struct Origin {
    std::vector<size_t> variable{}; // of each column
    IntegerVector offset{}, scale{};
    // The model's objective is cost_constant + cost_unit * (cost . x), and the unit is positive.
    Rational cost_constant{}, cost_unit{1};

    RationalVector point(const lp::Fractions &columns) const;
    Row row(size_t column, const Range &range) const;
};

// Marks a column that the model has as continuous, and that presolve has made integer.
inline constexpr uint8_t implied_integer = 2;

struct Problem {
    lp::Program program{};
    std::vector<uint8_t> integer{}; // of each column: 0, 1 or implied_integer
    Origin origin{};

    size_t columns() const { return integer.size(); }
    bool is_pure() const;
    bool has_integer_cost() const;
    bool is_integer(const Entries &entries) const;
};

// Nothing if a single row or bound already has no solution.
std::optional<Problem> problem_of(const Model &model, Budget &budget);

void narrow(Range &range, const Range &other);
// Divides out common factors, rounding the sides of rows that hold integers only, and turns rows with one entry into
// bounds where those are integers. Drops rows that say nothing. False if a row or a bound cannot be met.
bool tidy_rows(Problem &problem, Budget &budget);
// Puts x + steps in the place of x.
void translate(Problem &problem, const IntegerVector &steps, Budget &budget);
void remove_fixed_columns(Problem &problem, Budget &budget);
// Divides the cost by its content.
void normalize_cost(Problem &problem);
// The values that the entries can take over a box.
Range activity(const Entries &entries, const std::vector<Range> &box);
bool contains(const Range &outer, const Range &inner);

} // namespace dioph::branch
