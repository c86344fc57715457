// Step 6: the directions to branch on.
#pragma once

#include <vector>

#include "solver/paper/reduce.hpp"

namespace dioph {

// The linear form in x that gives one integer coordinate of a frame: coordinate = terms . x - offset.
struct Direction {
    size_t coordinate;
    Terms terms;
    Rational offset;

    // The row least <= coordinate <= most.
    Row between(const Integer &least, const Integer &most) const { return {terms, offset + least, offset + most}; }
};

// Dual basis vectors, the last one first. Lenstra takes just that one. Kannan goes back to the longest Gram-Schmidt
// vector: if the point near the centre was not feasible, that vector is long beside the ellipsoid, so few tuples of
// these coordinates meet the polytope.
std::vector<Direction> choose_directions(const ReducedFrame &reduced, Reduction reduction);

} // namespace dioph
