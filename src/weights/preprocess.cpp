#include "weights/preprocess.hpp"

#include <algorithm>

#include "weights/decompose.hpp"
#include "weights/scaling.hpp"

namespace dioph {
namespace {

// Each step of the decomposition removes a distinct magnitude, and divides the largest integer entry by more than N.
void require_preprocessing_room(const RationalVector &weights, const Integer &accuracy, Budget &budget) {
    const IntegerVector scaled = scaled_to_integers(weights, budget.sizes);
    size_t terms = magnitudes_of(scaled, SignSet::ball(1), budget).values.size();
    if (accuracy > 1) terms = std::min(terms, max_bits(scaled) / (bits(accuracy) - 1) + 1);
    if (terms < 2) return;
    const auto n = static_cast<double>(weights.size());
    const double base_bits = (n + 1) * (n + static_cast<double>(bits(accuracy)));
    require_room(budget.sizes, n, static_cast<double>(terms) * base_bits, "the result of the paper's method");
}

} // namespace

// The sum of M^(k-i) v_i, with M = 2^(n^2+n) N^(n+1).
IntegerVector preprocess(const RationalVector &weights, const Integer &accuracy, Budget &budget) {
    require_preprocessing_room(weights, accuracy, budget);
    const std::vector<DecompositionTerm> terms = decompose(weights, accuracy, budget);
    const Integer base = terms.size() < 2 ? Integer(1) : decomposition_bound(weights.size(), accuracy) * accuracy;
    IntegerVector sum(weights.size());
    for (const DecompositionTerm &term : terms) {
        for (size_t i = 0; i < sum.size(); ++i) {
            budget.spend_products(1, bits(sum[i]));
            sum[i] = sum[i] * base + term.v[i];
        }
    }
    return sum;
}

} // namespace dioph
