// Mixed-integer rounding cuts, derived in exact arithmetic from multipliers that floating point has chosen.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "solver/branch/domain.hpp"

namespace dioph::branch {

// A point of the relaxation. Each vector has an entry for each variable, rows included.
struct Vertex {
    std::vector<double> values;
    std::vector<Interval> ranges;
    std::vector<uint8_t> integer;    // a row is if all of its columns are
    std::vector<uint8_t> from_upper; // which bound the variable is measured from
};

// A row with an upper side that every point of the problem meets, whatever the multipliers and the vertex's values are.
// It rounds the sum of multiples of (row - the row's variable) = 0. Its entries are below 2^31.
std::optional<Constraint> rounding_cut(const Problem &problem, std::span<const Cell<double>> multipliers,
                                       const Vertex &vertex, Budget &budget);

} // namespace dioph::branch
