#include "equivalence/rounding.hpp"

#include <algorithm>

#include "lattice/reduce.hpp"

namespace dioph {

IntegerVector rounded_in_order(const IntegerVector &values, const Integer &largest, Budget &budget) {
    const size_t n = values.size();
    const bool apart = largest >= n;
    IntegerVector rounded(n);
    for (size_t i = n; i-- > 0;) {
        budget.spend_products(6, bits(values[0]));
        const Integer least = apart && i + 1 < n ? Integer(rounded[i + 1] + 1) : Integer(1);
        rounded[i] = std::max(least, round_div(values[i] * largest, values[0]));
        if (apart) rounded[i] = std::min(rounded[i], Integer(largest - i));
    }
    return rounded;
}

// A vector v is embedded as (s v_0, u_i (v_i - v_0 w_i / w_0)), with u_i the bounds of a box. A reduced basis has
// vectors of about the length (s prod u_i)^(1/n). The weight s makes that a change in v_0 of 1/32 of `largest`.
LatticeRounding::LatticeRounding(const Magnitudes &magnitudes, const Integer &largest, Budget &budget) {
    const IntegerVector &values = magnitudes.values;
    const size_t n = values.size(), freedom = std::max<size_t>(bits(largest), 6) - 5;
    const auto importance = [&](size_t i) { return magnitudes.set.radius ? Integer(1) : magnitudes.set.bounds[i]; };
    size_t bound_bits = 0;
    for (size_t i = 1; i < n; ++i) bound_bits += bits(importance(i)) - 1;
    const size_t unit_bits = 2 * freedom + 16;
    require_room(budget.sizes, 2.0 * static_cast<double>(n * n), static_cast<double>(unit_bits + bound_bits),
                 "the lattice of roundings");
    scale_weight_ = power_of_two(((n - 1) * unit_bits + bound_bits - n * freedom) / (n - 1));

    rows_.assign(n, IntegerVector(2 * n));
    IntegerVector &scale_row = rows_.back();
    scale_row[0] = scale_weight_;
    scale_row[n] = 1;
    for (size_t i = 1; i < n; ++i) {
        budget.spend_products(4, bits(values[0]) + unit_bits);
        rows_[i - 1][i] = importance(i) << unit_bits;
        rows_[i - 1][n + i] = 1;
        scale_row[i] = -round_div(rows_[i - 1][i] * values[i], values[0]);
    }
    lll(rows_, n, budget);
}

IntegerVector LatticeRounding::near(const Integer &largest, Budget &budget) const {
    const size_t n = rows_.size();
    IntegerVector target(n);
    target[0] = scale_weight_ * largest;
    budget.spend_products(2 * n * n, bits(largest));
    const IntegerVector point = combination(nearest_plane(rows_, n, target, budget), rows_, 2 * n);
    return {point.begin() + static_cast<long>(n), point.end()};
}

} // namespace dioph
