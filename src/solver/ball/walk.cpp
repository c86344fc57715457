#include "solver/ball/walk.hpp"

#include <algorithm>
#include <cmath>
#include <random>

#include "lattice/simd.hpp"

namespace dioph::ball {
namespace {

// Values beyond 2^45 are no solutions, so the limit loses none.
inline int64_t floor_value(double x) {
    x = std::min(std::max(x, -0x1p50), 0x1p50);
    const auto whole = static_cast<int64_t>(x);
    return whole - (x < static_cast<double>(whole) ? 1 : 0);
}

} // namespace

// Opens level k with the values that the ball allows, less those that the parent's cut rules out. False if none is
// left.
//
// At a solution the room exceeds t^2 by m * 2^-14, so its root exceeds |t| by 2^-16, which is the geometry's margin.
// That margin is over 30 u times the sizes of the offset and of t, and covers the five roundings in each end.
inline bool Walk::enter(size_t k, double offset, double above) {
    Level &level = levels_[k];
    const double room = level.square_radius - above;
    if (!(room >= 0)) return false;
    const double centre = -offset * level.inverse_step, reach = std::sqrt(room) * level.inverse_step;
    const int64_t base = floor_value(centre) - 1;
    Cuts::Four t;
    for (size_t i = 0; i < 4; ++i) t[i] = float(offset + double(base + int64_t(i)) * level.step);
    for (size_t i = 0; i < 4; ++i) level.weights[i] = cuts_.weight_for(k, t[i], i < 2 ? -1 : 1);
    level.norms = cuts_.norms_for(k, level.weights);
    const auto empty = [&](size_t i) { return cuts_.claim_for(k, t[i], level.weights[i]) > level.norms[i]; };
    int64_t lowest = -floor_value(reach - centre), highest = floor_value(centre + reach);
    lowest = std::max(lowest, empty(1) ? base + 2 : empty(0) ? base + 1 : lowest);
    highest = std::min(highest, empty(2) ? base + 1 : empty(3) ? base + 2 : highest);
    level.offset = offset;
    level.centre = centre;
    level.above = above;
    level.base = base;
    level.whole = {lowest, highest};
    level.down = {std::min(base + 1, highest), lowest};
    level.up = {std::max(base + 2, lowest), highest};
    return lowest <= highest;
}

// Makes `value` the node of level k >= 1 and opens the level below. False if nothing lies there.
inline bool Walk::visit(size_t k, int64_t value, bool upward) {
    Level &level = levels_[k];
    const double t = level.offset + double(value) * level.step, square = level.above + t * t;
    const float side = upward ? 1 : -1;
    const auto close_side = [&] { (upward ? level.up : level.down).last = value; };
    const auto screened = static_cast<uint64_t>(value - level.base);
    float weight = 0, norm = 0;
    if (screened < 4) {
        weight = level.weights[screened];
        norm = level.norms[screened];
    } else {
        weight = cuts_.weight_for(k, float(t), side);
        norm = cuts_.norms_for(k, {weight, weight, weight, weight})[0];
        if (cuts_.claim_for(k, float(t), weight) > norm) {
            close_side();
            return false;
        }
    }
    if (!cuts_.descend(k, float(t), weight, norm, float(square))) {
        if (cuts_.closes_side(k, side)) close_side();
        return false;
    }
    const double *steps = geometry_->steps[k], *parent = offsets_[k + 1];
    if (!enter(k - 1, parent[k - 1] + double(value) * steps[k - 1], square)) return false;
    double *offsets = offsets_[k];
    for (size_t j = 0; j + 1 < k; j += simd::lanes) {
        simd::pack_at(offsets + j) = simd::pack_at(parent + j) + double(value) * simd::pack_at(steps + j);
    }
    values_[k] = value;
    return true;
}

Walk::Walk(const Geometry &geometry)
    : geometry_(&geometry),
      cuts_(geometry),
      levels_(geometry.dimension),
      values_(geometry.dimension),
      offsets_(geometry.dimension + 1, geometry.dimension),
      level_(geometry.dimension) {
    const size_t n = geometry.dimension;
    for (size_t k = 0; k < n; ++k) {
        levels_[k].step = geometry.steps[k][k];
        levels_[k].inverse_step = 1 / geometry.steps[k][k];
        levels_[k].square_radius = geometry.square_radius;
        offsets_[n][k] = geometry.offsets[k];
    }
    double above = 0;
    for (size_t j = n; j < geometry.axis_count; ++j) above += geometry.offsets[j] * geometry.offsets[j];
    if (enter(n - 1, geometry.offsets[n - 1], above)) --level_;
}

uint64_t Walk::run(uint64_t nodes, size_t ceiling) {
    return simd::dispatch([&] {
        uint64_t visited = 0;
        size_t k = level_;
        while (k > 0 && k < ceiling && visited < nodes) {
            Level &level = levels_[k];
            const bool has_down = level.down.next >= level.down.last, has_up = level.up.next <= level.up.last;
            if (!has_down && !has_up) {
                ++k;
                continue;
            }
            const bool up_is_nearer = double(level.up.next + level.down.next) < 2 * level.centre;
            const bool upward = has_up & (!has_down | up_is_nearer);
            const int64_t value = upward ? level.up.next : level.down.next;
            level.up.next += upward ? 1 : 0;
            level.down.next -= upward ? 0 : 1;
            ++visited;
            if (visit(k, value, upward)) --k;
        }
        level_ = k;
        return visited;
    });
}

void Walk::go_back(const Mark &mark) {
    level_ = mark.level;
    levels_[level_].down = mark.down;
    levels_[level_].up = mark.up;
}

void Walk::narrow(const std::vector<double> &squares) {
    for (size_t k = 0; k < levels_.size(); ++k) {
        Level &level = levels_[k];
        level.square_radius = std::min(level.square_radius, squares[k]);
        if (k < level_) continue;
        const double reach = std::sqrt(std::max(level.square_radius - level.above, 0.0)) * level.inverse_step;
        level.down.last = std::max(level.down.last, -floor_value(reach - level.centre));
        level.up.last = std::min(level.up.last, floor_value(level.centre + reach));
    }
}

double Walk::sample_nodes(size_t descents, uint64_t seed) const {
    if (finished() || at_line()) return 1;
    Walk probe = *this;
    std::minstd_rand random(seed);
    return simd::dispatch([&] {
        double total = 0;
        for (size_t descent = 0; descent < descents; ++descent) {
            double width = 1;
            for (size_t k = level_; k > 0; --k) {
                const Level &level = probe.levels_[k];
                const Span span = level.whole;
                total += width *= double(span.size());
                const int64_t value = span.first + int64_t(double(span.size()) * double(random()) * 0x1p-31);
                if (!probe.visit(k, value, value > level.base + 1)) break;
            }
        }
        return total / double(descents);
    });
}

} // namespace dioph::ball
