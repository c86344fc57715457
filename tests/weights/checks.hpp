// Calls through the ABI, awkward weights, and exhaustive search over a ball or a box.
#pragma once

#include <algorithm>

#include "support/api.hpp"

namespace dioph::test {

using GuaranteeHandle = Owned<dioph_guarantee, dioph_guarantee_free>;

inline GuaranteeHandle ball_of(dioph_context *context, const Rational &radius) {
    GuaranteeHandle guarantee;
    assert_ok(dioph_guarantee_new_l1(context, radius.get_mpq_t(), guarantee.out()));
    return guarantee;
}

inline GuaranteeHandle box_of(dioph_context *context, const std::vector<long> &bounds) {
    GuaranteeHandle guarantee;
    assert_ok(dioph_guarantee_new_box(context, Vector(context, {bounds.begin(), bounds.end()}), guarantee.out()));
    return guarantee;
}

inline IntegerVector compressed(dioph_context *context, const RationalVector &weights, const dioph_guarantee *guarantee,
                                int32_t method = DIOPH_COMPRESS_COMPACT, dioph_status status = DIOPH_OK) {
    const Vector vector(context, weights);
    assert_int_equal(dioph_compress(context, vector, guarantee, method, vector), status);
    assert_int_equal(dioph_vector_size(vector), weights.size());
    return integers_of(context, vector);
}

inline RationalVector random_integers(Random &random, size_t size, size_t length) {
    RationalVector weights(size);
    for (Rational &weight : weights) weight = random.integer(length);
    return weights;
}

// Small combinations of a few numbers, so that there are exact ties. Some are then missed by 2^-1000.
inline RationalVector awkward_weights(Random &random, size_t size) {
    RationalVector weights(size);
    const size_t length = std::vector<size_t>{2, 8, 30, 90, 300}[random.between(0, 4)];
    const long digit = random.between(1, 4);
    for (long tiers = random.between(1, static_cast<long>(size) + 2); tiers > 0; --tiers) {
        Rational unit = random.one_in(2) ? random.rational(length) : Rational(random.integer(length));
        if (random.one_in(4)) unit *= power_of_two(random.between(0, 200));
        for (Rational &weight : weights) weight += unit * (random.one_in(5) ? 0 : random.between(-digit, digit));
    }
    for (size_t i = 0, odds = random.between(1, 12); i < size; ++i) {
        if (random.one_in(odds) && odds < 6) weights[i] += fraction(random.between(-2, 2), power_of_two(1000));
    }
    return weights;
}

// Whether a . b and c . b have one sign for all b with |b_i| <= bounds_i and |b|_1 <= radius.
inline bool agree(const IntegerVector &a, const IntegerVector &c, const std::vector<long> &bounds, long radius,
                  size_t place = 0, const Integer &a_sum = 0, const Integer &c_sum = 0) {
    if (place == a.size() || radius == 0) return sgn(a_sum) == sgn(c_sum);
    const long most = std::min(bounds[place], radius);
    for (long x = place == 0 ? 0 : -most; x <= most; ++x) {
        if (!agree(a, c, bounds, radius - std::abs(x), place + 1, a_sum + x * a[place], c_sum + x * c[place])) {
            return false;
        }
    }
    return true;
}

inline bool agree_on_ball(const RationalVector &weights, const IntegerVector &other, long radius) {
    return agree(coprime_integers(weights), other, std::vector<long>(weights.size(), radius), radius);
}

inline bool agree_on_box(const RationalVector &weights, const IntegerVector &other, const std::vector<long> &bounds) {
    return agree(coprime_integers(weights), other, bounds, 1L << 30);
}

} // namespace dioph::test
