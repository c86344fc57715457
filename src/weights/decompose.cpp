#include "weights/decompose.hpp"

#include <algorithm>

#include "weights/approximate.hpp"
#include "weights/scaling.hpp"

namespace dioph {
namespace {

// An approximation of weights / largest. It is exact at the zeros and at the largest entries, and equal magnitudes get
// equal ones, so only the other distinct magnitudes are reduced.
Approximation approximate_direction(const IntegerVector &weights, const Integer &accuracy, Budget &budget) {
    const Magnitudes magnitudes = magnitudes_of(weights, SignSet::ball(1), budget);
    const IntegerVector others(magnitudes.values.begin() + 1, magnitudes.values.end());
    Approximation approximation = approximate_revised(others, magnitudes.values[0], accuracy, budget);
    approximation.p.insert(approximation.p.begin(), approximation.q);
    return {approximation.q, with_magnitudes(weights, magnitudes, approximation.p)};
}

} // namespace

Integer decomposition_bound(size_t size, const Integer &accuracy) {
    return power(accuracy, size) << (size * size + size);
}

// What is left of the weights is `rest` times `unit`. A step subtracts (largest / q) p, which clears the largest
// entries and leaves the others below largest / (q N).
std::vector<DecompositionTerm> decompose(const RationalVector &weights, const Integer &accuracy, Budget &budget) {
    Rational factor;
    IntegerVector rest = scaled_to_integers(weights, budget.sizes, &factor);
    Rational unit = 1 / factor;
    std::vector<DecompositionTerm> terms;
    while (!is_zero(rest)) {
        const Integer largest = max_norm(rest);
        Approximation step = approximate_direction(rest, accuracy, budget);
        require_room(budget.sizes, static_cast<double>(terms.size() + 1) * static_cast<double>(rest.size()),
                     static_cast<double>(bits(step.q)), "the decomposition");
        for (size_t i = 0; i < rest.size(); ++i) {
            budget.spend_products(2, bits(largest));
            rest[i] *= step.q;
            subtract_product(rest[i], largest, step.p[i]);
        }
        unit /= step.q;
        terms.push_back({unit * largest, std::move(step.p)});
    }
    return terms;
}

} // namespace dioph
