// The compact method through the ABI, against exhaustive search.
#include <cmath>

#include "weights/checks.hpp"

using namespace dioph;
using namespace dioph::test;

namespace {

void assert_no_longer(const Context &context, const RationalVector &weights, const IntegerVector &result) {
    const Integer before = max_norm(coprime_integers(weights));
    assert_true(max_norm(result) <= before);
    assert_true(context.notes().empty() == (max_norm(result) < before));
}

void exhaustive_search_tells_vectors_apart(void **) {
    assert_true(agree_on_ball({1001, 2001, 3000}, {1, 2, 3}, 2));
    assert_false(agree_on_ball({1001, 2001, 3000}, {1, 2, 3}, 3));
    assert_false(agree_on_box({1001, 2001, 3000}, {1, 2, 3}, {1, 1, 1}));
}

void keeps_every_sign_in_a_ball(void **) {
    Random random(1);
    Context context;
    for (int i = 0; i < cases(2000); ++i) {
        const long size = random.between(0, 7), radius = random.between(0, size <= 3 ? 20 : 11 - size);
        const RationalVector weights = awkward_weights(random, size);
        const IntegerVector result = compressed(context, weights, ball_of(context, radius));
        assert_no_longer(context, weights, result);
        assert_true(agree_on_ball(weights, result, radius));
    }
}

void keeps_every_sign_in_a_box(void **) {
    Random random(2);
    Context context;
    for (int i = 0; i < cases(1500); ++i) {
        std::vector<long> bounds;
        for (long points = 1; points < 1000 && !random.one_in(10); points *= 2 * bounds.back() + 1) {
            bounds.push_back(random.between(0, points < 30 && random.one_in(4) ? 60 : 2));
        }
        const RationalVector weights = awkward_weights(random, bounds.size());
        const IntegerVector result = compressed(context, weights, box_of(context, bounds));
        assert_no_longer(context, weights, result);
        assert_true(agree_on_box(weights, result, bounds));
    }
}

// The last weight is a combination of the others with huge coefficients, exactly or but for 2^-1000.
void keeps_planted_ties_at_any_radius(void **) {
    Random random(3);
    Context context;
    for (int i = 0; i < cases(60); ++i) {
        const size_t size = random.between(2, 14), length = random.between(1, 150);
        RationalVector weights = random_integers(random, size, 4000);
        IntegerVector tie(size);
        for (Integer &x : tie) x = random.integer(random.one_in(3) ? 2 : length);
        const int miss = static_cast<int>(random.between(-1, 1));
        weights.push_back(fraction(miss, power_of_two(1000)) - dot(tie, weights));
        tie.emplace_back(1);
        RationalVector bounds;
        Rational radius;
        for (const Integer &x : tie) radius += bounds.emplace_back(abs(x));
        GuaranteeHandle box;
        assert_ok(dioph_guarantee_new_box(context, Vector(context, bounds), box.out()));
        for (const IntegerVector &result :
             {compressed(context, weights, ball_of(context, radius)), compressed(context, weights, box)}) {
            assert_int_equal(sgn(dot(tie, result)), miss);
            assert_true(max_bits(result) <= (size + 1) * (length + 6));
        }
    }
}

void random_weights_reach_the_promised_lengths(void **) {
    Random random(4);
    Context context;
    for (const auto &[size, most] : {std::pair{20, 100}, {20, 100}, {40, 260}, {40, 260}, {100, 1000}}) {
        const RationalVector weights = random_integers(random, size, 20'000);
        assert_in_range(max_bits(compressed(context, weights, ball_of(context, size))), size, most);
    }
}

// Each weight must outweigh B - 1 of the next, and nothing more is needed.
void lexicographic_weights_come_out_shortest(void **) {
    Context context;
    RationalVector weights;
    IntegerVector shortest;
    for (size_t i = 0; i < 30; ++i) {
        weights.emplace_back(power_of_two(600 * i));
        shortest.emplace_back(i == 0 ? Integer(1) : 29 * shortest.back() + 1);
    }
    assert_true(compressed(context, weights, ball_of(context, 30)) == shortest);
}

GuaranteeHandle preset_of(dioph_context *context, int32_t preset, mpq_srcptr delta = nullptr) {
    GuaranteeHandle guarantee;
    assert_ok(dioph_guarantee_new_preset(context, preset, delta, guarantee.out()));
    return guarantee;
}

void presets_keep_their_sets(void **) {
    Random random(5);
    Context context;
    const Rational two = 2;
    for (int i = 0; i < cases(40); ++i) {
        const RationalVector six = awkward_weights(random, 6), three = awkward_weights(random, 3);
        const RationalVector pair = awkward_weights(random, 2);
        for (const int32_t method : {DIOPH_COMPRESS_COMPACT, DIOPH_COMPRESS_PAPER}) {
            const auto under = [&](const RationalVector &weights, int32_t preset, mpq_srcptr delta = nullptr) {
                return compressed(context, weights, preset_of(context, preset, delta), method);
            };
            assert_true(agree_on_box(six, under(six, DIOPH_KEEP_SUBSET_SUMS), std::vector<long>(6, 1)));
            assert_true(agree_on_box(six, under(six, DIOPH_KEEP_CLIQUES), std::vector<long>(6, 1)));
            assert_true(agree_on_ball(six, under(six, DIOPH_KEEP_FLOWS), 6));
            assert_true(agree_on_ball(three, under(three, DIOPH_KEEP_LP), 24));
            assert_true(agree_on_ball(pair, under(pair, DIOPH_KEEP_LP, two.get_mpq_t()), 24));
        }
    }
}

void a_matroid_point_keeps_every_rank_inequality(void **) {
    Random random(6);
    Context context;
    for (int i = 0; i < cases(100); ++i) {
        RationalVector point(random.between(0, 5));
        for (Rational &x : point) x = fraction(random.between(0, 6), 6) + fraction(random.integer(1), power_of_two(99));
        const Vector vector(context, point);
        assert_ok(dioph_compress(context, vector, preset_of(context, DIOPH_KEEP_MATROID), 0, vector));
        RationalVector result = values_of(context, vector);
        assert_true(result.size() == point.size() && max_bits(result) < 24);
        point.emplace_back(1);
        result.emplace_back(1);
        assert_true(agree_on_ball(point, coprime_integers(result), 2 * (static_cast<long>(point.size()) - 1)));
    }
}

void doubles_in_one_call(void **) {
    const double weights[] = {0.1, 0.2, 0.3, -1e300, 0}, bad[] = {1, std::nan("")};
    int64_t result[5] = {};
    assert_ok(dioph_compress_doubles(weights, 5, 4, result));
    assert_true(agree_on_ball({weights, weights + 5}, {result, result + 5}, 4));
    const IntegerVector kept(result, result + 5);
    assert_int_equal(dioph_compress_doubles(weights, 5, INT64_MAX, result), DIOPH_ERROR_OVERFLOW);
    assert_int_equal(dioph_compress_doubles(bad, 2, 4, result), DIOPH_ERROR_ARGUMENT);
    assert_int_equal(dioph_compress_doubles(weights, 5, -1, result), DIOPH_ERROR_ARGUMENT);
    assert_int_equal(dioph_compress_doubles(weights, 5, 4, nullptr), DIOPH_ERROR_ARGUMENT);
    assert_true(kept == IntegerVector(result, result + 5));
    assert_ok(dioph_compress_doubles(nullptr, 0, 4, nullptr));
}

void bad_guarantees_are_named(void **) {
    Context context;
    GuaranteeHandle guarantee;
    const Rational negative = -1, two = 2;
    assert_int_equal(dioph_guarantee_new_l1(context, negative.get_mpq_t(), guarantee.out()), DIOPH_ERROR_ARGUMENT);
    assert_int_equal(dioph_guarantee_new_box(context, Vector(context, {1, Rational(1, 2)}), guarantee.out()),
                     DIOPH_ERROR_ARGUMENT);
    assert_string_equal(context.message().c_str(), "bound 1 must be an integer of at least 0");
    assert_int_equal(dioph_guarantee_new_preset(context, 5, nullptr, guarantee.out()), DIOPH_ERROR_ARGUMENT);
    assert_int_equal(dioph_guarantee_new_preset(context, DIOPH_KEEP_FLOWS, two.get_mpq_t(), guarantee.out()),
                     DIOPH_ERROR_ARGUMENT);
    const Vector weights(context, {1, 2, 3});
    assert_int_equal(dioph_compress(context, weights, box_of(context, {1, 1}), 0, weights), DIOPH_ERROR_ARGUMENT);
    assert_string_equal(context.message().c_str(), "the box has 2 bounds, and there are 3 weights");
}

} // namespace

int main() {
    const CMUnitTest tests[] = {
        cmocka_unit_test(exhaustive_search_tells_vectors_apart),
        cmocka_unit_test(keeps_every_sign_in_a_ball),
        cmocka_unit_test(keeps_every_sign_in_a_box),
        cmocka_unit_test(keeps_planted_ties_at_any_radius),
        cmocka_unit_test(random_weights_reach_the_promised_lengths),
        cmocka_unit_test(lexicographic_weights_come_out_shortest),
        cmocka_unit_test(presets_keep_their_sets),
        cmocka_unit_test(a_matroid_point_keeps_every_rank_inequality),
        cmocka_unit_test(doubles_in_one_call),
        cmocka_unit_test(bad_guarantees_are_named),
    };
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
