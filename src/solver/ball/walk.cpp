#include "solver/ball/walk.hpp"

#include <algorithm>
#include <cmath>

#include "lattice/simd.hpp"

namespace dioph::ball {
namespace {

// Values beyond 2^45 are no solutions, so the limit loses none.
constexpr double farthest_value = 0x1p50;

int64_t floor_value(double x) {
    return static_cast<int64_t>(std::floor(std::clamp(x, -farthest_value, farthest_value)));
}

} // namespace

// Gives level k the values that the ball allows. False if there is none.
//
// At a solution the room exceeds t^2 by m * 2^-14, so its root exceeds |t| by 2^-16, which is the geometry's margin.
// That margin is over 30 u times the sizes of the offset and of t, and covers the five roundings in each end.
inline bool Walk::place(size_t k, double offset, double above) {
    using Doubles __attribute__((vector_size(32))) = double;
    Level &level = levels_[k];
    const double room = level.square_radius - above;
    if (!(room >= 0)) return false;
    const double centre = -offset * level.inverse_step, reach = std::sqrt(room) * level.inverse_step;
    Doubles ends{reach - centre, centre + reach, centre, 0};
    const Doubles far = Doubles{} + farthest_value;
    ends = ends < far ? ends : far;
    ends = ends > -far ? ends : -far;
    const Doubles rounded = (ends + 0x1.8p52) - 0x1.8p52;
    const Doubles floors = rounded > ends ? rounded - 1 : rounded;
    level.offset = offset;
    level.centre = centre;
    level.above = above;
    level.base = static_cast<int64_t>(floors[2]) - 1;
    level.coordinates = __builtin_convertvector(offset + (floors[2] + Doubles{-1, 0, 1, 2}) * level.step, Cuts::Four);
    level.whole = {-static_cast<int64_t>(floors[0]), static_cast<int64_t>(floors[1])};
    return !level.whole.empty();
}

// Tests the four values around the centre of level k against the parent's cut, and opens the level. False if no value
// is left.
inline bool Walk::screen(size_t k) {
    Level &level = levels_[k];
    level.weights = cuts_.weights_for(k, level.coordinates, Cuts::Four{-1, -1, 1, 1});
    level.norms = cuts_.norms_for(k, level.weights);
    // A side keeps none of its values, the inner one, or all of them. A lane of `kept` is 0 or -1.
    constexpr int64_t unlimited = int64_t{1} << 55;
    const auto kept = ~(cuts_.claims_for(k, level.coordinates, level.weights) > level.norms);
    const int64_t below = kept[1] & (1 | (int64_t{kept[0]} & unlimited)),
                  beyond = kept[2] & (1 | (int64_t{kept[3]} & unlimited));
    const int64_t lowest = std::max(level.whole.first, level.base + 2 - below);
    const int64_t highest = std::min(level.whole.last, level.base + 1 + beyond);
    level.whole = {lowest, highest};
    level.down = {std::min(level.base + 1, highest), lowest};
    level.up = {std::max(level.base + 2, lowest), highest};
    return lowest <= highest;
}

// Makes `value` the node of level k >= 1 and opens the level below. False if nothing lies there.
inline bool Walk::visit(size_t k, int64_t value, bool upward) {
    Level &level = levels_[k];
    const double t = level.offset + double(value) * level.step, square = level.above + t * t;
    const auto side = float(2 * int(upward) - 1);
    const auto close_side = [&] { (upward ? level.up : level.down).last = value; };
    const auto screened = static_cast<uint64_t>(value - level.base);
    float weight = level.weights[screened % 4], norm = level.norms[screened % 4];
    if (screened >= 4) {
        const Cuts::Four coordinates = Cuts::Four{} + float(t);
        const Cuts::Four weights = cuts_.weights_for(k, coordinates, Cuts::Four{} + side);
        weight = weights[0];
        norm = cuts_.norms_for(k, weights)[0];
        if (cuts_.claims_for(k, coordinates, weights)[0] > norm) {
            close_side();
            return false;
        }
    }
    const double *steps = geometry_->steps[k], *parent = offsets_[k + 1];
    if (!place(k - 1, parent[k - 1] + double(value) * steps[k - 1], square)) return false;
    if (!cuts_.descend(k, float(t), weight, norm, float(square))) {
        if (cuts_.closes_side(k, side)) close_side();
        return false;
    }
    if (!screen(k - 1)) return false;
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
    if (place(n - 1, geometry.offsets[n - 1], above) && screen(n - 1)) --level_;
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
            const int64_t value = level.down.next + int64_t{upward} * (level.up.next - level.down.next);
            level.up.next += int64_t{upward};
            level.down.next -= int64_t{!upward};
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

} // namespace dioph::ball
