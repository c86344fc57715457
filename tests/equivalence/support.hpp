// Seeded weights, exhaustive search over a set, and the calls of the ABI with plain values.
#pragma once

#include <functional>
#include <optional>

#include "support/api.hpp"
#include "weights/sign_set.hpp"

namespace dioph::test {

using GuaranteeHandle = Owned<dioph_guarantee, dioph_guarantee_free>;

inline GuaranteeHandle guarantee_of(dioph_context *context, const SignSet &set) {
    GuaranteeHandle guarantee;
    if (set.radius) {
        assert_ok(dioph_guarantee_new_l1(context, Rational(*set.radius).get_mpq_t(), guarantee.out()));
    } else {
        assert_ok(dioph_guarantee_new_box(context, Vector(context, to_rationals(set.bounds)), guarantee.out()));
    }
    return guarantee;
}

// Calls `visit` on each vector of the set until it returns false, and says whether it never did.
inline bool for_all_in(const SignSet &set, size_t size, const std::function<bool(const IntegerVector &)> &visit) {
    IntegerVector b(size);
    const std::function<bool(size_t, long)> fill = [&](size_t i, long used) {
        if (i == size) return visit(b);
        const long most = set.radius ? set.radius->get_si() - used : set.bounds[i].get_si();
        for (long x = -most; x <= most; ++x) {
            b[i] = x;
            if (!fill(i + 1, used + std::abs(x))) return false;
        }
        return true;
    };
    return fill(0, 0);
}

inline bool agree_exhaustively(const IntegerVector &first, const IntegerVector &second, const SignSet &set) {
    return for_all_in(set, first.size(), [&](auto &b) { return sgn(dot(first, b)) == sgn(dot(second, b)); });
}

inline void assert_witness(const IntegerVector &first, const IntegerVector &second, const SignSet &set,
                           const IntegerVector &b) {
    assert_int_equal(b.size(), first.size());
    assert_int_not_equal(sgn(dot(first, b)), sgn(dot(second, b)));
    Integer norm;
    for (size_t i = 0; i < b.size(); ++i) {
        norm += abs(b[i]);
        assert_true(set.radius ? norm <= *set.radius : abs(b[i]) <= set.bounds[i]);
    }
}

inline SignSet random_set(Random &random, size_t size, long most_radius, long most_bound) {
    if (random.one_in(2)) return SignSet::ball(random.between(0, most_radius));
    IntegerVector bounds(size);
    for (Integer &bound : bounds) bound = random.one_in(10) ? 0 : random.between(1, most_bound);
    return SignSet::box(bounds);
}

inline IntegerVector unrelated_weights(Random &random, size_t size, size_t length) {
    IntegerVector weights(size);
    for (Integer &weight : weights) weight = random.integer(length);
    return weights;
}

// Unrelated, or small digits on a few unrelated tiers, which gives zeros, repeats and ties.
inline IntegerVector random_weights(Random &random, size_t size) {
    const size_t lengths[] = {3, 6, 12, 40, 64, 200};
    if (random.one_in(2)) return unrelated_weights(random, size, lengths[random.between(0, 5)]);
    IntegerVector weights(size);
    for (long tiers = random.between(1, 3); tiers > 0; --tiers) {
        const Integer unit = random.natural(lengths[random.between(0, 5)]) + 1;
        for (Integer &weight : weights) weight += unit * random.between(-3, 3);
    }
    return weights;
}

// What a user would do: scale the largest weight to `length` bits, and round.
inline IntegerVector rounded_to(IntegerVector weights, size_t length) {
    const Integer top = std::max<Integer>(max_norm(weights), 1);
    for (Integer &weight : weights) weight = round_div(weight * (power_of_two(length) - 1), top);
    return weights;
}

inline std::optional<IntegerVector> witness_of(dioph_context *context, const IntegerVector &first,
                                               const IntegerVector &second, const SignSet &set) {
    int32_t agree = -1;
    const Vector witness(context, {7});
    assert_ok(dioph_verify(context, Vector(context, to_rationals(first)), Vector(context, to_rationals(second)),
                           guarantee_of(context, set), &agree, witness));
    assert_int_equal(agree, dioph_vector_size(witness) == 0);
    if (agree == 1) return std::nullopt;
    assert_witness(first, second, set, integers_of(context, witness));
    return integers_of(context, witness);
}

inline bool is_verified(dioph_context *context, const IntegerVector &first, const IntegerVector &second,
                        const SignSet &set) {
    return !witness_of(context, first, second, set);
}

inline IntegerVector compressed(dioph_context *context, const IntegerVector &weights, const SignSet &set,
                                int32_t method = DIOPH_COMPRESS_COMPACT) {
    const Vector vector(context, to_rationals(weights));
    assert_ok(dioph_compress(context, vector, guarantee_of(context, set), method, vector));
    return integers_of(context, vector);
}

} // namespace dioph::test
