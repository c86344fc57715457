// Step 4: rounding, by Lenstra's large simplex.
//
// Let P be the projection of the relaxation to its k integer variables. Grow a simplex inside P until no point of P has
// a barycentric coordinate above 3/2 in size. In those coordinates the simplex is regular, and its inscribed ball E
// has radius 1/sqrt(k(k+1)), while P lies within (3/2) sqrt(k+1) of the centre. So E is inside P, and P is inside rho E
// with rho = (3/2) (k+1)^(3/2). Each exchange multiplies the volume by more than 3/2, so there are polynomially many.
#pragma once

#include <vector>

#include "lp/tableau.hpp"

namespace dioph {

struct Rounding {
    // The norm of E: a point y is |y . images - centre| from the centre of E, up to a common factor.
    IntegerMatrix images;
    IntegerVector centre;
    // If P is flat there is no ellipsoid, and these equalities hold on it.
    std::vector<Row> flat;
};

// `relaxation` is at a feasible point, and its first `integers` variables are bounded.
Rounding round_polytope(Tableau &relaxation, size_t integers, Budget &budget);

} // namespace dioph
