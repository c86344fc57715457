#include "weights/lift.hpp"

#include "weights/dual.hpp"
#include "weights/peel.hpp"

namespace dioph {
namespace {

// Integers about proportional to 1 / bounds_i, which make the box nearly a cube.
IntegerVector cube_scales(const IntegerVector &bounds) {
    const Integer side = 8 * max_norm(bounds);
    IntegerVector scales;
    for (const Integer &bound : bounds) scales.push_back(round_div(side, bound));
    const Integer divisor = content(scales);
    for (Integer &scale : scales) divide_exactly(scale, divisor);
    return scales;
}

// The form f starts as 0 on the settled rows and is extended to one more row b at a time, by adding a multiple of the
// shortest form that is 1 on b and 0 on the rows before it. That is the dual vector of b, made orthogonal to the later
// dual vectors. A vector of the set whose last coordinate is x gets the value (old f) + x (multiple), so a multiple
// above h(old f) gives it its sign, and the rows before b keep their values. If the added form itself has h < 1,
// then x = 0 on the set, and the multiple need only make f . b an integer.
//
// Only the rows past the settled ones cost anything, and for unrelated weights those are few.
IntegerVector lift(const Flag &flag, const SignSet &set, Budget &budget) {
    const size_t size = flag.basis.size();
    IntegerVector metric;
    for (const Integer &bound : set.bounds) metric.push_back(bound * bound);
    const OrthogonalParts duals = orthogonal_parts(last_dual_vectors(flag.basis, flag.settled, budget), metric, budget);
    IntegerVector form(size); // f times `before`
    for (size_t k = flag.settled; k < size; ++k) {
        const IntegerVector &added = duals.parts[size - 1 - k]; // times `after`
        const Integer &before = duals.volumes[size - k], &after = duals.volumes[size - 1 - k];
        const Integer now = dot(form, flag.basis[k]);
        const int side = flag.sides[k];
        const Integer value = reach(set, added) < after
                                  ? round_div(now, before)
                                  : Integer(side * (floor_div(side * now + reach(set, form), before) + 1));
        const Integer multiple = value * before - now;
        for (size_t c = 0; c < size; ++c) {
            budget.spend_products(3, bits(multiple));
            form[c] *= after;
            add_product(form[c], multiple, added[c]);
            divide_exactly(form[c], before);
        }
    }
    return form;
}

} // namespace

IntegerVector peel_and_lift(const IntegerVector &weights, const SignSet &set, Budget &budget) {
    const IntegerVector scales = set.radius ? IntegerVector(weights.size(), 1) : cube_scales(set.bounds);
    SignSet scaled = set;
    for (size_t i = 0; i < scaled.bounds.size(); ++i) scaled.bounds[i] *= scales[i];
    return lift(peel(weights, scales, scaled, budget), set, budget);
}

} // namespace dioph
