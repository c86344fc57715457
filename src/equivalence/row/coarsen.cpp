#include "equivalence/row/coarsen.hpp"

#include <algorithm>
#include <cmath>

namespace dioph {
namespace {

// With W the largest weight, scale * w = W * a + r for the rounded weights a, and r . x lies in [low, high] over the
// box. If scale * T is at least W * k + high and below W * (k + 1) + low, then w . x <= T exactly when a . x <= k.
std::optional<Split> split_by_remainders(const Split &split, const IntegerVector &widths, const IntegerVector &rounded,
                                         const Integer &scale) {
    const Integer largest = max_norm(split.weights);
    Integer low, high;
    for (size_t j = 0; j < widths.size(); ++j) {
        const Integer remainder = scale * split.weights[j] - largest * rounded[j];
        add_product(sgn(remainder) > 0 ? high : low, remainder, widths[j]);
    }
    Split result{rounded, split.thresholds};
    for (Threshold &threshold : result.thresholds) {
        const Integer level = floor_div(scale * threshold.last - high, largest);
        if (scale * threshold.last >= largest * (level + 1) + low) return std::nullopt;
        threshold.last = level;
    }
    return result;
}

// For each k, the least w . x among the points with a . x = k; -1 where there is none. A knapsack table, in which a
// variable's range is split into steps of 1, 2, 4, ...
IntegerVector least_value_by_level(const IntegerVector &weights, const IntegerVector &widths,
                                   const IntegerVector &rounded, Budget &budget) {
    IntegerVector least{0};
    Integer value;
    for (size_t j = 0; j < widths.size(); ++j) {
        if (sgn(rounded[j]) == 0) continue;
        for (size_t rest = widths[j].get_ui(), step = 1; rest > 0; rest -= step, step = std::min(2 * step, rest)) {
            const size_t rise = step * rounded[j].get_ui(), known = least.size();
            const Integer gain = weights[j] * step;
            least.resize(known + rise, -1);
            for (size_t k = known; k-- > 0;) {
                budget.spend(20 + bits(gain) / 32);
                if (sgn(least[k]) < 0) continue;
                value = least[k] + gain;
                if (sgn(least[k + rise]) < 0 || value < least[k + rise]) least[k + rise] = value;
            }
        }
    }
    return least;
}

// The rounded weights are equivalent exactly when every level a . x = k lies on one side of each threshold, the lower
// levels below it. Replacing x by widths - x turns the least value of a level into the greatest of the opposite one.
std::optional<Split> split_by_levels(const Split &split, const IntegerVector &widths, const IntegerVector &rounded,
                                     Budget &budget) {
    const IntegerVector least = least_value_by_level(split.weights, widths, rounded, budget);
    const Integer total = dot(split.weights, widths);
    const size_t top = least.size() - 1;
    Split result{rounded, split.thresholds};
    for (Threshold &threshold : result.thresholds) {
        size_t last_below = 0, first_above = top + 1;
        const Integer mirrored = total - threshold.last;
        for (size_t k = 0; k <= top; ++k) {
            if (sgn(least[k]) < 0) continue;
            if (least[k] <= threshold.last) last_below = k;
            if (least[top - k] < mirrored) first_above = std::min(first_above, k);
        }
        if (last_below >= first_above) return std::nullopt;
        threshold.last = threshold.is_lower_side ? first_above - 1 : last_below;
    }
    Threshold &first = result.thresholds.front();
    first.last = std::min(first.last, result.thresholds.back().last);
    return result;
}

// The scales worth trying: those that round the weights better than any before, and a few in every doubling.
class ScaleSequence {
  public:
    ScaleSequence(const IntegerVector &weights, const IntegerVector &widths, uint64_t effort)
        : scanned_(std::min<uint64_t>(effort / (40 * weights.size()), 1 << 16)) {
        const Integer largest = max_norm(weights), widest = max_norm(widths);
        for (size_t j = 0; j < weights.size(); ++j) {
            shares_.push_back(std::ldexp(Integer((weights[j] << 60) / largest).get_d(), -60));
            importance_.push_back(Integer((widths[j] << 60) / widest).get_d());
        }
    }

    uint64_t next(Budget &budget) {
        const uint64_t due = scale_ + 1 + scale_ / 4;
        while (scale_ < scanned_) {
            budget.spend(10 * shares_.size());
            const double error = rounding_error(static_cast<double>(++scale_));
            const bool record = error < least_error_;
            least_error_ = std::min(least_error_, error);
            if (record || scale_ == due) return scale_;
        }
        return scale_ = due;
    }

  private:
    double rounding_error(double scale) const {
        double error = 0;
        for (size_t j = 0; j < shares_.size(); ++j) {
            error += importance_[j] * std::abs(scale * shares_[j] - std::floor(scale * shares_[j] + 0.5));
        }
        return error;
    }

    std::vector<double> shares_, importance_;
    uint64_t scanned_, scale_ = 0;
    double least_error_ = INFINITY;
};

} // namespace

std::optional<Split> coarsen(const Split &split, const IntegerVector &widths, const Integer &ceiling, uint64_t effort,
                             Budget &budget) {
    constexpr uint64_t largest_scale = uint64_t{1} << 40;
    const Integer largest = max_norm(split.weights);
    const uint64_t end = budget.counters.work + effort;
    size_t steps = 0;
    for (const Integer &width : widths) steps += bits(width);
    ScaleSequence scales(split.weights, widths, effort);
    for (Integer scale = scales.next(budget); scale < ceiling && scale < largest_scale; scale = scales.next(budget)) {
        budget.spend(widths.size() * (300 + bits(largest) / 4));
        IntegerVector rounded;
        for (const Integer &weight : split.weights) rounded.push_back(round_div(scale * weight, largest));
        std::optional<Split> result = split_by_remainders(split, widths, rounded, scale);
        // The table gets a part of what is left, so that the cheap test still reaches the larger scales.
        const Integer table_work = dot(rounded, widths) * (steps + 8) * (10 + bits(largest) / 64);
        if (!result && 4 * table_work + budget.counters.work < end) {
            result = split_by_levels(split, widths, rounded, budget);
        }
        if (result && (result->is_narrow() || !split.is_narrow())) return result;
        if (budget.counters.work >= end) break;
    }
    return std::nullopt;
}

} // namespace dioph
