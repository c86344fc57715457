// The model as the points of a shifted lattice in a cube. Everything here is exact.
#pragma once

#include <optional>

#include "numbers/budget.hpp"
#include "numbers/matrix.hpp"
#include "solver/ball/rows.hpp"

namespace dioph::ball {

// The points origin + z . basis, for integer z, include all solutions, and all satisfy the equalities. A point has
// one entry for each range that is not constant, and then the model's variables. Entry i is
// weight * (2 * row - lower - upper), so the range holds exactly when its size is at most limits[i]. The weights bring
// each limit close to `scale` and not above: the first entries, divided by it, are a point y of the cube [-1, 1]^m.
struct Box {
    IntegerMatrix basis;
    IntegerVector origin;
    IntegerVector limits;
    IntegerVector widths; // upper - lower
    Integer scale;

    size_t dimension() const { return basis.size(); }
    size_t ranges() const { return limits.size(); }
    IntegerVector variables_of(const IntegerVector &point) const {
        return {point.begin() + static_cast<ptrdiff_t>(ranges()), point.end()};
    }
};

// For confined rows. The basis is LLL-reduced and the origin centred. Nothing if there is proved to be no solution.
std::optional<Box> box_of(const SortedRows &rows, Budget &budget);

// Moves the origin near the centre of the cube, by nearest plane.
void centre_origin(Box &box, Budget &budget);

// Whether the origin satisfies every range.
bool holds_origin(const Box &box);

// Drops the last basis vectors while they are so long that the ball around the cube leaves their coefficient one value
// at most. What is left suits doubles. False if there is proved to be no solution.
bool drop_long_vectors(Box &box, Budget &budget);

} // namespace dioph::ball
