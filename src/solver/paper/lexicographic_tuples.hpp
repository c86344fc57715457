// Step 7: the integer tuples whose slices meet the polytope.
#pragma once

#include <functional>
#include <span>

#include "lp/tableau.hpp"
#include "solver/paper/position.hpp"

namespace dioph {

struct IntegerRange {
    Integer first, last;
};
// The integers that a variable takes on a feasible relaxation.
IntegerRange integer_range(Tableau &relaxation, size_t variable);

// Calls `visit` with each tuple in lexicographic order, as one equality for each direction, until it returns false.
// The variables of `relaxation` are the directions' coordinates. Each range comes from two linear programs, and only
// the current tuple is held, in `position`.
bool lexicographic_tuples(Tableau &relaxation, std::span<const Direction> directions, Position &position,
                          const std::function<bool(const std::vector<Row> &)> &visit);

} // namespace dioph
