#include "solver/branch/safe_bound.hpp"

#include <algorithm>

namespace dioph::branch {

// For any y, c . x = y . (A x) + d . x with d = c - y A. Each y_i (A x)_i is at least y_i times a side, and each
// d_j x_j at least d_j times a bound.
//
// With k multipliers, the computed d_j is a sum of at most k + 1 products. Its data are off by 2^-52 of
// mass_j = |c_j| + sum |y_i| |a_ij|, where 2^-240 is added to each size to cover the image's smallest entries. The
// products and additions are off by (k + 1) * 2^-53 of that mass, to first order. So e_j = gamma * mass_j with
// gamma = (k + 4) * 2^-52 bounds the error in d_j, with a factor near 2 to spare for higher orders and for its own
// rounding. The final sum has at most n + k terms, and the same argument bounds its error by (n + k + 4) * 2^-52 of
// their sizes. Multipliers between 2^-200 and 2^400 rule out overflow, and underflow in d. Underflow in the final sum
// costs less than 2^-900.
void SafeBound::compute(const Image &image, std::span<const Cell<double>> multipliers, std::span<const double> cost,
                        const std::vector<Interval> &box) {
    constexpr double least_size = 0x1p-240;
    const size_t n = box.size();
    sums_.resize(n);
    for (size_t j = 0; j < n; ++j) {
        const double c = cost.empty() ? 0 : cost[j];
        sums_[j] = Sum{c, c == 0 ? 0 : std::abs(c) + least_size};
    }
    double total = 0, mass = 0, error = 0;
    Sum *const sums = sums_.data();
    for (const auto [i, y] : multipliers) {
        const double side = y > 0 ? image.sides[i].lower : image.sides[i].upper, size = std::abs(y);
        if (std::isinf(side) || !(size > 0x1p-200 && size < 0x1p400)) continue;
        total += y * side;
        mass += size * std::abs(side);
        const Sum factors{-y, size};
        for (const auto [j, a] : image.rows[i]) sums[j] += factors * Sum{a, std::abs(a) + least_size};
    }
    gamma_ = static_cast<double>(multipliers.size() + 4) * 0x1p-52;
    leaning_.clear();
    leak_ = 0;
    for (size_t j = 0; j < n; ++j) {
        const double d = sums[j][0], e = gamma_ * sums[j][1];
        const double ends[2] = {box[j].upper, box[j].lower};
        const double end = ends[d > 0 ? 1 : 0];
        // If the sign of d is in doubt, the other end can be the worse one, by at most e times its size.
        const double reach = std::abs(d) > e ? std::abs(end) : std::max(-box[j].lower, box[j].upper);
        if (reach < infinity) {
            total += d * end;
            mass += std::abs(d * end);
            error += e * reach;
        } else if (e > 0) {
            leaning_.push_back(j);
            leak_ += 2 * (std::abs(d) + e);
        }
    }
    finite_part_ = total - (error + static_cast<double>(n + multipliers.size() + 4) * 0x1p-52 * mass + 0x1p-900);
}

// The subtraction and the division are each off by 2^-53. A sum of two integers is exact within safe_integer.
Change bound_from_slope(size_t column, double slope, double end, double least_cost, double keep) {
    const double steps = std::floor((keep - least_cost) / std::abs(slope) * (1 + 0x1p-50));
    const double reach = std::abs(steps) < safe_integer && std::abs(end) < safe_integer ? steps : infinity;
    return {static_cast<uint32_t>(column), slope > 0, slope > 0 ? end + reach : end - reach};
}

} // namespace dioph::branch
