// Proved lower bounds from arbitrary multipliers, after Neumaier and Shcherbina (2004).
#pragma once

#include <span>
#include <vector>

#include "solver/branch/domain.hpp"

namespace dioph::branch {

class SafeBound {
  public:
    // Bounds cost . x from below, over the points of the box that meet the exact rows of the image. An empty `cost`
    // is zero, and a bound above zero then proves that there is no such point.
    void compute(const Image &image, std::span<const Cell<double>> multipliers, std::span<const double> cost,
                 const std::vector<Interval> &box);

    double value() const { return leaning_.empty() ? finite_part_ : -infinity; }
    // cost . x >= value() + slope * (x[j] - end), where `end` is the column's lower bound if the slope is positive and
    // its upper bound if it is negative.
    double slope(size_t j) const {
        const Sum &sum = sums_[j];
        const double size = std::abs(sum[0]) - 2 * gamma_ * sum[1];
        return size > 0 ? std::copysign(size, sum[0]) : 0;
    }
    // The columns for which an infinite bound was needed. With M the largest size of those in a point,
    // cost . x >= finite_part() - leak() * M.
    const std::vector<uint32_t> &leaning() const { return leaning_; }
    double finite_part() const { return finite_part_; }
    double leak() const { return leak_; }

  private:
    using Sum = double __attribute__((vector_size(16))); // a reduced cost and its mass

    std::vector<Sum> sums_;
    std::vector<uint32_t> leaning_;
    double finite_part_ = -infinity, leak_ = 0, gamma_ = 0;
};

// The bound on an integer column that follows if the cost is at most `keep`, from a slope at the bound `end`.
Change bound_from_slope(size_t column, double slope, double end, double least_cost, double keep);

} // namespace dioph::branch
