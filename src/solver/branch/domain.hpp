// The bounds at a node, with safe propagation through the rows and a trail to undo it.
#pragma once

#include <cmath>
#include <vector>

#include "lp/image.hpp"
#include "solver/branch/problem.hpp"

namespace dioph::branch {

using lp::Cell;
using lp::Image;
using lp::infinity;
using lp::Interval;

// Integers up to this size can be added and compared exactly in doubles.
inline constexpr double safe_integer = 0x1p51;

struct Change {
    uint32_t column = 0;
    bool upper = false;
    double value = 0;

    // For an integer column: the values that this change excludes.
    Change opposite() const { return {column, !upper, upper ? value + 1 : value - 1}; }
};

// The box always holds every point of the node that matters. Bounds of integer columns are integers.
class Domain {
  public:
    Domain(const Image &image, const std::vector<uint8_t> &integer, Budget &budget);

    const std::vector<Interval> &box() const { return box_; }
    const Interval &operator[](size_t column) const { return box_[column]; }
    bool is_fixed(size_t column) const { return box_[column].lower == box_[column].upper; }
    double width(size_t column) const { return box_[column].upper - box_[column].lower; }
    std::span<const Cell<double>> column(size_t j) const { return columns_[j]; }

    // False, with nothing changed, if no value is left. A bound on an integer column is rounded inward.
    bool tighten(Change change);
    // Follows the changes since the last call through the rows. False if the box holds no solution.
    bool propagate() { return propagate(2); }
    bool propagate_all();
    void skip_propagation() { propagated_ = trail_.size(); }

    size_t mark() const { return trail_.size(); }
    void undo(size_t mark);
    // The present value of each bound that has changed since the mark, perhaps with repeats.
    void changes_since(size_t mark, std::vector<Change> &out) const;

    // For a box of integers within safe_integer: true only if each of its points meets every row.
    bool is_all_feasible() const;

  private:
    bool propagate(size_t passes);
    void enqueue(size_t row, bool upper);
    void enqueue_changes();
    bool propagate_side(size_t row, double sign, double side);
    double &bound(size_t column, bool upper) { return upper ? box_[column].upper : box_[column].lower; }

    const Image &image_;
    const std::vector<uint8_t> &integer_;
    Budget &budget_;
    lp::Lines<double> columns_;
    std::vector<Interval> box_;
    std::vector<Change> trail_; // with the earlier values
    size_t propagated_ = 0;
    std::vector<uint32_t> queue_; // 2 * row + 1 for an upper side, and 2 * row for a lower one
    std::vector<uint8_t> queued_;
};

// The interval rounded outward to integers.
Range range_of(const Interval &interval);

} // namespace dioph::branch
