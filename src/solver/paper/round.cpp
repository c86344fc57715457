#include "solver/paper/round.hpp"

namespace dioph {
namespace {

// The k + 1 corners of a simplex, in homogeneous coordinates (y d, d), held as their adjugate: facets[i] . corner j is
// `volume` if i = j, and 0 otherwise. A corner of weight d = 0 is a direction that stands in for one not yet found.
struct GrowingSimplex {
    IntegerMatrix facets;
    IntegerVector weights;
    Integer volume = 1;
};

IntegerVector homogeneous_point(const Tableau &tableau, size_t k) {
    IntegerVector point(k + 1, tableau.denominator());
    for (size_t j = 0; j < k; ++j) point[j] = tableau.numerator(j);
    const Integer divisor = content(point);
    for (Integer &x : point) divide_exactly(x, divisor);
    return point;
}

// An integer pivot on the adjugate.
void replace_corner(GrowingSimplex &simplex, size_t i, const IntegerVector &point, Budget &budget) {
    const Integer volume = dot(simplex.facets[i], point);
    for (size_t other = 0; other < simplex.facets.size(); ++other) {
        if (other == i) continue;
        IntegerVector &facet = simplex.facets[other];
        budget.spend_products(4 * facet.size(), bits(volume));
        const Integer height = dot(facet, point);
        for (size_t j = 0; j < facet.size(); ++j) {
            facet[j] *= volume;
            subtract_product(facet[j], height, simplex.facets[i][j]);
            divide_exactly(facet[j], simplex.volume);
        }
    }
    simplex.volume = volume;
    simplex.weights[i] = point.back();
}

struct FarPoint {
    IntegerVector point;
    Rational height; // |facet . (y, 1)|
};

FarPoint furthest_from_facet(Tableau &tableau, const IntegerVector &facet) {
    const size_t k = facet.size() - 1;
    IntegerVector normal(facet.begin(), facet.end() - 1);
    if (const Integer divisor = content(normal); divisor > 1) {
        for (Integer &x : normal) divide_exactly(x, divisor);
    }
    const size_t variable = tableau.add_row(normal);
    FarPoint far;
    for (const int sign : {1, -1}) {
        ensure(tableau.push(variable, sign), "an engine's integer variables are bounded");
        IntegerVector point = homogeneous_point(tableau, k);
        const Rational height = fraction(abs(dot(facet, point)), point.back());
        if (height > far.height) far = {std::move(point), height};
    }
    tableau.remove_last_row();
    return far;
}

// The barycentric coordinate i of y is weights[i] * facets[i] . (y, 1) / volume, and that of the centre is 1/(k+1).
Rounding norm_of_simplex(const GrowingSimplex &simplex, size_t k) {
    Rounding rounding{IntegerMatrix(k, IntegerVector(k + 1)), IntegerVector(k + 1), {}};
    for (size_t i = 0; i <= k; ++i) {
        const Integer factor = simplex.weights[i] * (k + 1);
        for (size_t j = 0; j < k; ++j) rounding.images[j][i] = factor * simplex.facets[i][j];
        rounding.centre[i] = simplex.volume - factor * simplex.facets[i][k];
    }
    return rounding;
}

} // namespace

Rounding round_polytope(Tableau &relaxation, size_t integers, Budget &budget) {
    const size_t k = integers;
    require_room(budget.sizes, static_cast<double>(k) * static_cast<double>(k), 0, "the simplex");
    GrowingSimplex simplex{identity_matrix(k + 1), IntegerVector(k + 1)};
    replace_corner(simplex, k, homogeneous_point(relaxation, k), budget);
    Rounding flat;
    for (size_t i = 0; i < k; ++i) {
        const IntegerVector &facet = simplex.facets[i];
        if (const FarPoint far = furthest_from_facet(relaxation, facet); far.height != 0) {
            replace_corner(simplex, i, far.point, budget);
        } else {
            const Rational side = -facet[k];
            flat.flat.push_back({sparse(IntegerVector(facet.begin(), facet.end() - 1)), side, side});
        }
    }
    if (!flat.flat.empty()) return flat;
    // The corner placed last is already furthest from its facet.
    for (size_t i = k, settled = 1; settled <= k; i = (i + 1) % (k + 1), ++settled) {
        const FarPoint far = furthest_from_facet(relaxation, simplex.facets[i]);
        if (2 * far.height * simplex.weights[i] <= 3 * abs(simplex.volume)) continue;
        replace_corner(simplex, i, far.point, budget);
        settled = 0;
    }
    return norm_of_simplex(simplex, k);
}

} // namespace dioph
