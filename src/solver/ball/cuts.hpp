// Proofs that the slice of a node misses the cube.
//
// At a node of level k, the coordinates t_j along the axes j >= k are fixed. For any weights w_j, the vector
// v = sum of w_j q_j has v . y = sum of w_j t_j all over the slice, while v . y <= |v|_1 in the cube. So the node is
// empty if its `claim`, the sum of w_j t_j, exceeds the `norm` |v|_1. The weights w = t give Hoelder's test, and the
// best weights give the linear programming bound. Each node inherits its parent's weights and takes one gradient step
// towards the best.
//
// The error bound. The axes are rounded to multiples of 2^-14, and v is formed from those, which moves q_j . y by at
// most r, the largest 1-norm of a rounding. With the margin of the geometry, the rounded axis times y is within
// r + margin of t_j. The rest is float arithmetic, with unit f = 2^-24. Each entry of v, the norm and the claim are
// sums of at most m + 4 rounded terms. Since |q_j|_1 and |t_j| are at most 1.02 sqrt(m), each of the three errs by
// less than 1.1 (m + 4) f sqrt(m) W, where W is the sum of the |w_j|. The claim is therefore lowered by `slack` times
// W,
//
//     slack = r + margin + 4 (m + 4) f sqrt(m),
//
// and by 2^-10 against underflow. How the weights were chosen plays no part in this.
//
// The functions that run at each node are inline, so that they take on the instruction set of their caller.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <vector>

#if defined(__SSE2__)
#include <emmintrin.h>
#endif

#include "solver/ball/geometry.hpp"
#include "solver/ball/word_matrix.hpp"

namespace dioph::ball {

// One cut for each level of a depth-first search. The root's is at level n.
class Cuts {
  public:
    using Four __attribute__((vector_size(16))) = float;

    explicit Cuts(const Geometry &geometry);

    // These three look at four children of the node at level + 1.
    // The weight that a child with coordinate t gives to its new axis. It has the sign of its side, which is 1 or -1.
    Four weights_for(size_t level, Four t, Four sides) const {
        return t * sides > 0 ? cuts_[level + 1].gain * t : Four{};
    }
    Four norms_for(size_t level, Four weights) const;
    // If its claim exceeds its norm, a child is empty. So are those beyond it, whose claims are larger still.
    Four claims_for(size_t level, Four t, Four weights) const {
        return cuts_[level + 1].claim + (weights * t - slack_ * (weights < 0 ? -weights : weights));
    }

    // Makes the child the node of its level. `square` is the sum of its t_j^2. False if it turns out to be empty.
    bool descend(size_t level, float t, float weight, float norm, float square);
    // After that false: whether all beyond the child on this side are empty too.
    bool closes_side(size_t level, float side) const { return last_weight(level) * side >= 0; }

  private:
    using Floats __attribute__((vector_size(32), may_alias)) = float;
    using Ints __attribute__((vector_size(32), may_alias)) = int32_t;
    using Shorts __attribute__((vector_size(16), may_alias)) = int16_t;
    using Rows = std::vector<Octet<float>>;
    static constexpr float axis_unit = 0x1p-14F, underflow_guard = 0x1p-10F;

    struct Cut {
        float claim, gain; // the weights are about gain * t
    };

    static Floats *packs(Rows &rows, size_t at) { return reinterpret_cast<Floats *>(rows.data() + at); }
    static const Floats *packs(const Rows &rows, size_t at) { return reinterpret_cast<const Floats *>(&rows[at]); }
    static void add_size(Floats &sum, const Floats &x) { sum += (Floats)((Ints)x & 0x7FFFFFFF); }
    static float total(const Floats &x) {
        const Four four = __builtin_shufflevector(x, x, 0, 1, 2, 3) + __builtin_shufflevector(x, x, 4, 5, 6, 7);
        const Four two = four + __builtin_shufflevector(four, four, 2, 3, 0, 1);
        return two[0] + two[1];
    }
    // To 16 bits. Two halves need no shuffle across the register.
    static Shorts narrowed(const Ints &x) {
#if defined(__SSE2__)
        return (Shorts)_mm_packs_epi32((__m128i)__builtin_shufflevector(x, x, 0, 1, 2, 3),
                                       (__m128i)__builtin_shufflevector(x, x, 4, 5, 6, 7));
#else
        return __builtin_convertvector(x, Shorts);
#endif
    }
    static void clamp(Floats &x, float limit) {
        const Floats high = Floats{} + limit, low = -high;
        x = x < high ? x : high;
        x = x > low ? x : low;
    }

    // Axes are held in the order in which they become fixed, so those in use come first.
    size_t slot_of(size_t axis) const { return axis_count_ - 1 - axis; }
    float last_weight(size_t level) const {
        return weights_[level * slot_blocks_ + slot_of(level) / 8].lanes[slot_of(level) % 8];
    }
    void inherit(size_t level, float weight);
    void find_gradient(size_t level, float weight, float scale);
    float step_weights(size_t level, float weight, float scale, float pull);
    float form_vector(size_t level);

    size_t axis_count_, blocks_, slot_blocks_;
    float slack_ = 0, largest_weight_, usual_norm_, knee_;
    Rows axes_;                      // by slot
    WordMatrix by_slot_, by_column_; // the same in units of 2^-14, and its transpose
    Rows coordinates_;               // t, by slot; those past the current level are stale
    Rows vectors_, weights_;         // v and w of each level
    std::vector<Cut> cuts_;
    std::vector<Octet<int16_t>> factors_;
    std::vector<Octet<int32_t>> sums_;
};

inline Cuts::Four Cuts::norms_for(size_t level, Four weights) const {
    const Floats *v = packs(vectors_, (level + 1) * blocks_), *axis = packs(axes_, slot_of(level) * blocks_);
    Floats a{}, b{}, c{}, d{};
    for (size_t i = 0; i < blocks_; ++i) {
        add_size(a, v[i] + weights[0] * axis[i]);
        add_size(b, v[i] + weights[1] * axis[i]);
        add_size(c, v[i] + weights[2] * axis[i]);
        add_size(d, v[i] + weights[3] * axis[i]);
    }
    const Floats ab = __builtin_shufflevector(a, b, 0, 8, 1, 9, 4, 12, 5, 13) +
                      __builtin_shufflevector(a, b, 2, 10, 3, 11, 6, 14, 7, 15);
    const Floats cd = __builtin_shufflevector(c, d, 0, 8, 1, 9, 4, 12, 5, 13) +
                      __builtin_shufflevector(c, d, 2, 10, 3, 11, 6, 14, 7, 15);
    const Floats halves = __builtin_shufflevector(ab, cd, 0, 1, 8, 9, 4, 5, 12, 13) +
                          __builtin_shufflevector(ab, cd, 2, 3, 10, 11, 6, 7, 14, 15);
    return __builtin_shufflevector(halves, halves, 0, 1, 2, 3) + __builtin_shufflevector(halves, halves, 4, 5, 6, 7);
}

inline void Cuts::inherit(size_t level, float weight) {
    const size_t slot = slot_of(level);
    const Floats *parent = packs(vectors_, (level + 1) * blocks_), *axis = packs(axes_, slot * blocks_);
    Floats *v = packs(vectors_, level * blocks_);
    for (size_t i = 0; i < blocks_; ++i) v[i] = parent[i] + weight * axis[i];
    const Floats *old_weights = packs(weights_, (level + 1) * slot_blocks_);
    Floats *weights = packs(weights_, level * slot_blocks_);
    Ints slots{0, 1, 2, 3, 4, 5, 6, 7};
    for (size_t i = 0; i <= slot / 8; ++i, slots += 8) {
        weights[i] = slots == static_cast<int32_t>(slot) ? Floats{} + weight : old_weights[i];
    }
}

// The gradient of the norm, with the corner of |x| rounded off within the knee. It goes to `sums_`.
inline void Cuts::find_gradient(size_t level, float weight, float scale) {
    const size_t slot = slot_of(level), blocks = blocks_;
    const Floats *parent = packs(vectors_, (level + 1) * blocks), *axis = packs(axes_, slot * blocks);
    auto *clipped = reinterpret_cast<Shorts *>(factors_.data());
    const float knee = knee_;
    for (size_t i = 0; i < blocks; ++i) {
        Floats v = (parent[i] + weight * axis[i]) * scale;
        clamp(v, knee);
        clipped[i] = narrowed(__builtin_convertvector(v, Ints));
    }
    by_column_.combine(factors_[0].lanes, 4 * blocks, slot / 8 + 1, sums_[0].lanes);
}

// Moves the weights against the gradient and along t, and rounds them to integers in `factors_`. Returns their claim.
inline float Cuts::step_weights(size_t level, float weight, float scale, float pull) {
    constexpr float stride = 2;
    const size_t slot = slot_of(level);
    const Floats *old_weights = packs(weights_, (level + 1) * slot_blocks_), *t = packs(coordinates_, 0);
    const auto *gradient = reinterpret_cast<const Ints *>(sums_.data());
    auto *rounded = reinterpret_cast<Shorts *>(factors_.data());
    Floats *weights = packs(weights_, level * slot_blocks_);
    const float largest = largest_weight_;
    Floats products{}, sizes{};
    Ints slots{0, 1, 2, 3, 4, 5, 6, 7};
    for (size_t i = 0; i <= slot / 8; ++i, slots += 8) {
        Floats w = slots == static_cast<int32_t>(slot) ? Floats{} + weight : old_weights[i];
        w = w * scale + t[i] * (stride * pull) - __builtin_convertvector(gradient[i], Floats) * (stride * axis_unit);
        clamp(w, largest);
        const Ints whole = __builtin_convertvector(w, Ints) & (slots <= static_cast<int32_t>(slot));
        rounded[i] = narrowed(whole);
        weights[i] = w = __builtin_convertvector(whole, Floats);
        products += w * t[i];
        add_size(sizes, w);
    }
    return total(products - slack_ * sizes) - underflow_guard;
}

// Forms v from the weights in `factors_`, and returns its norm.
inline float Cuts::form_vector(size_t level) {
    const size_t blocks = blocks_;
    by_slot_.combine(factors_[0].lanes, slot_of(level) / 2 + 1, blocks, sums_[0].lanes);
    const auto *exact = reinterpret_cast<const Ints *>(sums_.data());
    Floats *v = packs(vectors_, level * blocks);
    Floats sizes{};
    for (size_t i = 0; i < blocks; ++i) {
        v[i] = __builtin_convertvector(exact[i], Floats) * axis_unit;
        add_size(sizes, v[i]);
    }
    return total(sizes);
}

inline bool Cuts::descend(size_t level, float t, float weight, float norm, float square) {
    constexpr float worth_a_step = 0.86F, damping = 0.85F, largest_gain = 0x1p16F;
    coordinates_[slot_of(level) / 8].lanes[slot_of(level) % 8] = t;
    Cut &cut = cuts_[level];
    const float inherited = cuts_[level + 1].claim + (weight * t - slack_ * std::fabs(weight));
    if (!(inherited > worth_a_step * norm && norm > 1)) {
        inherit(level, weight);
        cut = {inherited, cuts_[level + 1].gain};
        return true;
    }
    // At the best weights the gradient is about knee * (norm / claim) * t.
    const float scale = usual_norm_ / norm, pull = 0.95F * knee_ * norm / inherited, per_claim = damping / square;
    find_gradient(level, weight, scale);
    const float claim = step_weights(level, weight, scale, pull);
    cut = {claim, std::clamp(per_claim * claim, 1.0F, largest_gain)};
    return !(claim > form_vector(level));
}

} // namespace dioph::ball
