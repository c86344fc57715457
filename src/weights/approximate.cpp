#include "weights/approximate.hpp"

#include <cmath>

#include "lattice/reduce.hpp"
#include "weights/dual.hpp"
#include "weights/peel.hpp"
#include "weights/scaling.hpp"

namespace dioph {
namespace {

// The numbers numerators_i / denominator.
struct Fractions {
    IntegerVector numerators;
    Integer denominator;
};

void require_approximation_room(size_t size, const Integer &accuracy, const Budget &budget) {
    const auto n = static_cast<double>(size);
    require_room(budget.sizes, n + 1, (n + 1) * (n + 1 + static_cast<double>(bits(accuracy))), "the approximation");
}

// The nearest p for this q, if it is near enough.
std::optional<Approximation> checked(const Fractions &alpha, const Integer &q, const Integer &accuracy,
                                     Budget &budget) {
    if (sgn(q) <= 0) return std::nullopt;
    Approximation result{q, {}};
    for (const Integer &numerator : alpha.numerators) {
        budget.spend_products(3, bits(alpha.denominator));
        const Integer scaled = q * numerator;
        const Integer &p = result.p.emplace_back(round_div(scaled, alpha.denominator));
        if (abs(scaled - p * alpha.denominator) * accuracy >= alpha.denominator) return std::nullopt;
    }
    return result;
}

// The dual vector (q, p) of the first row that is peeled from the relations of (1, alpha) is t (1, alpha) + e, for some
// t. With the scales (1, s, ..., s) and the radius (s + 1) N, it has |e_0| < 1 / ((s + 1) N) and |e_i| < s times that.
// So |q alpha_i - p_i| = |e_0 alpha_i - e_i| < 1 / N for the fractional parts. This q is near the least that LLL can
// find.
Integer gradual_denominator(const Fractions &alpha, const Integer &accuracy, Budget &budget) {
    constexpr long scale = 16;
    IntegerVector weights{alpha.denominator}, scales{1};
    for (const Integer &numerator : alpha.numerators) {
        Integer part = numerator % alpha.denominator;
        if (sgn(part) == 0) continue;
        weights.push_back(std::move(part));
        scales.emplace_back(scale);
    }
    if (weights.size() == 1) return 1;
    const IntegerMatrix basis = peel_once(weights, scales, SignSet::ball((scale + 1) * accuracy), budget);
    return abs(last_dual_vectors(basis, basis.size() - 1, budget)[0][0]);
}

// The lattice of the vectors (q / (N Q), q alpha - p) has determinant 1 / (N Q), for the bound Q = 2^(n^2) N^n. LLL
// finds a vector of length at most 1.42^(n/4) (N Q)^(-1/(n+1)), which is below 1 / N. So 0 < |q| < Q.
Integer textbook_denominator(const Fractions &alpha, const Integer &accuracy, const Integer &bound, Budget &budget) {
    const size_t size = alpha.numerators.size();
    const Integer scale = accuracy * bound;
    require_room(budget.sizes, std::pow(static_cast<double>(size + 1), 2),
                 static_cast<double>(bits(scale) + bits(alpha.denominator)), "the approximation lattice");
    IntegerMatrix basis(size + 1, IntegerVector(size + 1));
    basis[size][size] = alpha.denominator;
    for (size_t i = 0; i < size; ++i) {
        basis[size][i] = alpha.numerators[i] % alpha.denominator * scale;
        basis[i][i] = alpha.denominator * scale;
    }
    lll(basis, size + 1, budget);
    return abs(basis[0][size]) / alpha.denominator;
}

Approximation approximate_fractions(const Fractions &alpha, const Integer &accuracy, Budget &budget) {
    if (auto whole = checked(alpha, 1, accuracy, budget)) return std::move(*whole);
    const size_t size = alpha.numerators.size();
    const Integer bound = power(accuracy, size) << (size * size);
    Integer q = gradual_denominator(alpha, accuracy, budget);
    if (q > bound) q = textbook_denominator(alpha, accuracy, bound, budget);
    std::optional<Approximation> result = checked(alpha, q, accuracy, budget);
    ensure(result && q <= bound, "the approximation is within its bounds");
    return std::move(result).value_or(Approximation());
}

// Each alpha_i is rounded down to a multiple of 1 / grid, with grid = 2^(n^2+n+1) N^(n+1). Since q <= 2^(n^2) (2N)^n,
// that moves q alpha_i by less than 1 / (2N).
template <class RoundDown>
Approximation approximate_on_grid(size_t size, const Integer &accuracy, const RoundDown &round_down, Budget &budget) {
    require_approximation_room(size, accuracy, budget);
    Fractions rounded{{}, power(accuracy, size + 1) << (size * size + size + 1)};
    for (size_t i = 0; i < size; ++i) rounded.numerators.push_back(round_down(i, rounded.denominator));
    return approximate_fractions(rounded, 2 * accuracy, budget);
}

Integer floor_of_multiple(const Integer &numerator, const Integer &denominator, const Integer &grid, Budget &budget) {
    budget.spend_products(2, bits(numerator) + bits(grid));
    return floor_div(numerator * grid, denominator);
}

} // namespace

Approximation approximate(const RationalVector &alpha, const Integer &accuracy, Budget &budget) {
    require_approximation_room(alpha.size(), accuracy, budget);
    RationalVector with_one = alpha;
    with_one.emplace_back(1);
    Fractions fractions{scaled_to_integers(with_one, budget.sizes), 0};
    fractions.denominator = fractions.numerators.back();
    fractions.numerators.pop_back();
    return approximate_fractions(fractions, accuracy, budget);
}

Approximation approximate_revised(const RationalVector &alpha, const Integer &accuracy, Budget &budget) {
    const auto round_down = [&](size_t i, const Integer &grid) {
        return floor_of_multiple(alpha[i].get_num(), alpha[i].get_den(), grid, budget);
    };
    return approximate_on_grid(alpha.size(), accuracy, round_down, budget);
}

Approximation approximate_revised(const IntegerVector &numerators, const Integer &denominator, const Integer &accuracy,
                                  Budget &budget) {
    const auto round_down = [&](size_t i, const Integer &grid) {
        return floor_of_multiple(numerators[i], denominator, grid, budget);
    };
    return approximate_on_grid(numerators.size(), accuracy, round_down, budget);
}

} // namespace dioph
