#include "solver/ball/cuts.hpp"

namespace dioph::ball {

// The 32-bit sums cannot overflow. By Cauchy-Schwarz, a partial sum of v is at most |w|_2 * 1.002 * 2^14, and the
// largest weight keeps |w|_2 below 2^17 / 1.01. The clipped vector is shorter still.
Cuts::Cuts(const Geometry &geometry)
    : axis_count_(geometry.axis_count),
      blocks_((geometry.ranges + 7) / 8),
      slot_blocks_((axis_count_ + 7) / 8),
      largest_weight_(std::min(32000.0F, 129'000 / std::sqrt(float(geometry.ranges)))),
      usual_norm_(largest_weight_ * std::sqrt(float(geometry.ranges)) / 2),
      knee_(0.35F * usual_norm_ / float(geometry.ranges)),
      axes_(axis_count_ * blocks_),
      by_slot_(axis_count_, geometry.ranges),
      by_column_(geometry.ranges, axis_count_),
      coordinates_(slot_blocks_),
      vectors_((geometry.dimension + 1) * blocks_),
      weights_((geometry.dimension + 1) * slot_blocks_),
      cuts_(geometry.dimension + 1),
      factors_(blocks_),
      sums_(blocks_) {
    const size_t n = geometry.dimension, m = geometry.ranges;
    double rounding = 0;
    for (size_t j = 0; j < axis_count_; ++j) {
        double moved = 0;
        for (size_t c = 0; c < m; ++c) {
            const double entry = geometry.axes[j][c];
            const auto units = static_cast<int16_t>(entry / axis_unit + std::copysign(0.5, entry));
            axes_[slot_of(j) * blocks_ + c / 8].lanes[c % 8] = float(units) * axis_unit;
            by_slot_.set(slot_of(j), c, units);
            by_column_.set(c, slot_of(j), units);
            moved += std::fabs(entry - units * double(axis_unit));
        }
        rounding = std::max(rounding, moved);
    }
    slack_ = float(1.001 * (rounding + Geometry::margin + double(m + 4) * 0x1p-22 * std::sqrt(double(m))));

    Cut &root = cuts_[n] = {-underflow_guard, 1024};
    for (size_t j = n; j < axis_count_; ++j) {
        const size_t slot = slot_of(j);
        // A coordinate beyond the ball ends the search before any cut is used.
        const auto t = float(std::clamp(geometry.offsets[j], -1024.0, 1024.0));
        const float weight = root.gain * t;
        coordinates_[slot / 8].lanes[slot % 8] = t;
        weights_[n * slot_blocks_ + slot / 8].lanes[slot % 8] = weight;
        for (size_t i = 0; i < blocks_; ++i)
            packs(vectors_, n * blocks_)[i] += weight * packs(axes_, slot * blocks_)[i];
        root.claim += weight * t - slack_ * std::fabs(weight);
    }
}

} // namespace dioph::ball
