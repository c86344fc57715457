// The bit budget, the shortest weights, and the polish that follows the compact method.
#include "equivalence/polish.hpp"
#include "weights/compact.hpp"
// cmocka's macros come last.
#include "equivalence/support.hpp"

using namespace dioph;
using namespace dioph::test;

namespace {

struct Fit {
    dioph_status status;
    IntegerVector weights;
    Integer radius;
};

Fit fitted(dioph_context *context, const IntegerVector &weights, size_t length,
           const dioph_guarantee *wanted = nullptr) {
    const Vector vector(context, to_rationals(weights)), radius(context);
    const dioph_status status = dioph_compress_to_bits(context, vector, wanted, length, vector, radius);
    assert_int_equal(dioph_vector_size(radius), 1);
    Fit fit{status, integers_of(context, vector), integers_of(context, radius)[0]};
    assert_true(max_bits(fit.weights) <= length);
    return fit;
}

void the_radius_is_exact_on_small_cases(void **) {
    Random random(1);
    const Context context;
    for (int i = 0; i < cases(200); ++i) {
        const size_t n = random.between(1, 4), length = random.between(1, n == 2 ? 5 : 7);
        const IntegerVector weights = random_weights(random, n);
        const Fit fit = fitted(context, weights, length);
        assert_ok(fit.status);
        if (fit.radius == -1) {
            assert_true(fit.weights == coprime_integers(to_rationals(weights)));
        } else if (fit.radius < 40) {
            assert_true(agree_exhaustively(weights, fit.weights, SignSet::ball(fit.radius)));
            assert_false(agree_exhaustively(weights, fit.weights, SignSet::ball(fit.radius + 1)));
        }
    }
}

void the_status_says_whether_the_guarantee_is_kept(void **) {
    Random random(2);
    const Context context;
    int weaker = 0;
    for (int i = 0; i < cases(200); ++i) {
        const size_t n = random.between(2, 5), length = random.between(1, 7);
        const IntegerVector weights = random_weights(random, n);
        const SignSet set = random_set(random, n, 7, 2);
        const Fit fit = fitted(context, weights, length, guarantee_of(context, set));
        assert_int_equal(fit.status, agree_exhaustively(weights, fit.weights, set) ? DIOPH_OK : DIOPH_WEAKER);
        if (fit.radius >= 0) assert_true(is_verified(context, weights, fit.weights, SignSet::ball(fit.radius)));
        if (fit.status == DIOPH_OK) continue;
        ++weaker;
        assert_true(max_bits(compressed(context, weights, set)) > length);
    }
    assert_true(weaker >= cases(200) / 10);
}

void a_bit_budget_keeps_planted_ties(void **) {
    Random random(3);
    const Context context;
    IntegerVector weights = unrelated_weights(random, 12, 500);
    weights[0] = weights[1] + weights[2] - weights[3];
    weights[4] = 3 * weights[5];
    const Fit fit = fitted(context, weights, 32);
    assert_true(fit.radius >= 8);
    assert_true(fit.weights[0] == fit.weights[1] + fit.weights[2] - fit.weights[3]);
    assert_true(fit.weights[4] == 3 * fit.weights[5]);
}

// Plain rounding to 16 bits would make many of them equal.
void many_weights_keep_their_order(void **) {
    Random random(4);
    const IntegerVector weights = unrelated_weights(random, 5000, 53);
    const Fit fit = fitted(Context(), weights, 16);
    assert_true(fit.radius == 2);
    assert_true(is_verified(Context(), weights, fit.weights, SignSet::ball(2)));
    assert_true(fitted(Context(), weights, 8).radius == 1);
}

void a_stopped_bit_budget_is_still_certified(void **) {
    Random random(5);
    const IntegerVector weights = unrelated_weights(random, 10, 200);
    Context context;
    for (int64_t work = 1; work < 3'000'000; work *= 4) {
        context.set(DIOPH_OPTION_WORK_LIMIT, work);
        const Fit fit = fitted(context, weights, 24);
        assert_int_equal(fit.status, DIOPH_STOPPED);
        assert_true(is_verified(Context(), weights, fit.weights, SignSet::ball(fit.radius)));
    }
    const Vector vector(context, {1});
    assert_int_equal(dioph_compress_to_bits(context, vector, nullptr, 0, vector, Vector(context)),
                     DIOPH_ERROR_ARGUMENT);
    assert_int_equal(dioph_compress_to_bits(context, vector, nullptr, 8, vector, vector), DIOPH_ERROR_ARGUMENT);
}

// The denominator is far too small for 8 bits, and must not round to zero.
void a_fitted_matroid_point_has_a_denominator(void **) {
    Context context;
    GuaranteeHandle matroid;
    assert_ok(dioph_guarantee_new_preset(context, DIOPH_KEEP_MATROID, nullptr, matroid.out()));
    for (const int64_t work : {0, 1}) {
        context.set(DIOPH_OPTION_WORK_LIMIT, work);
        const Vector point(context, {Rational(power(10, 30))}), radius(context);
        assert_int_equal(dioph_compress_to_bits(context, point, matroid, 8, point, radius),
                         work ? DIOPH_STOPPED : DIOPH_OK);
        assert_true(values_of(context, point) == RationalVector{255});
    }
}

// The steps after the compact method are left out, since they could only improve its result.
void a_small_memory_limit_does_not_refuse(void **) {
    Random random(9);
    const IntegerVector weights = unrelated_weights(random, 12, 40);
    Context context;
    context.set(DIOPH_OPTION_MAX_OBJECT_BYTES, 4000);
    const Fit fit = fitted(context, weights, 20);
    assert_ok(fit.status);
    assert_true(is_verified(Context(), weights, fit.weights, SignSet::ball(fit.radius)));
    assert_true(compressed(context, weights, SignSet::ball(power_of_two(10000))) ==
                coprime_integers(to_rationals(weights)));
}

void the_shortest_of_known_cases(void **) {
    const auto shortest = [](const IntegerVector &weights, const SignSet &set) {
        return compressed(Context(), weights, set, DIOPH_COMPRESS_SHORTEST);
    };
    assert_true(shortest({1001, 2001, 3000}, SignSet::ball(2)) == (IntegerVector{1, 2, 3}));
    assert_true(shortest({}, SignSet::ball(2)).empty());
    // Each weight is above the sum of those before it.
    assert_true(shortest({1, 1000, -1000000, 1000000000}, SignSet::box({1, 1, 1, 1})) == (IntegerVector{1, 2, -4, 8}));
    assert_true(shortest({power(10, 30), 1}, SignSet::ball(1000000)) == (IntegerVector{1000000, 1}));
}

void nothing_is_shorter_than_the_shortest(void **) {
    Random random(6);
    const Context context;
    for (int i = 0; i < cases(150); ++i) {
        const size_t n = random.between(1, 4);
        const IntegerVector weights = random_weights(random, n);
        const SignSet set = random_set(random, n, n == 4 ? 3 : 5, n == 4 ? 1 : 2);
        const IntegerVector result = compressed(context, weights, set, DIOPH_COMPRESS_SHORTEST);
        assert_true(agree_exhaustively(weights, result, set));
        if (is_zero(result)) continue;
        const auto differs = [&](const IntegerVector &other) {
            for (size_t j = 0; j < n; ++j) {
                if (sgn(other[j]) != sgn(result[j])) return true;
            }
            return !agree_exhaustively(weights, other, set);
        };
        assert_true(for_all_in(SignSet::box(IntegerVector(n, max_norm(result) - 1)), n, differs));
    }
}

void a_stopped_shortest_keeps_the_guarantee(void **) {
    Random random(7);
    const IntegerVector weights = unrelated_weights(random, 9, 200);
    const SignSet set = SignSet::ball(9);
    Context context;
    for (int64_t work = 1; work < 3'000'000; work *= 8) {
        context.set(DIOPH_OPTION_WORK_LIMIT, work);
        const Vector vector(context, to_rationals(weights));
        assert_int_equal(dioph_compress(context, vector, guarantee_of(context, set), DIOPH_COMPRESS_SHORTEST, vector),
                         DIOPH_STOPPED);
        assert_true(is_verified(Context(), weights, integers_of(context, vector), set));
    }
}

void polish_keeps_the_guarantee_and_gains(void **) {
    Random random(8);
    size_t before = 0, after = 0;
    for (int i = 0; i < cases(150); ++i) {
        const size_t n = random.between(2, 6);
        const IntegerVector weights = random_weights(random, n);
        const SignSet set = random_set(random, n, 6, 2);
        Budget budget;
        const IntegerVector compact = compress_compactly(to_rationals(weights), set, budget).weights;
        const IntegerVector polished = polish(compact, set, 10'000'000, budget);
        assert_true(agree_exhaustively(weights, polished, set));
        assert_true(max_norm(polished) <= max_norm(compact));
        before += max_bits(compact);
        after += max_bits(polished);
    }
    assert_true(after < before);
}

} // namespace

int main() {
    const CMUnitTest tests[] = {
        cmocka_unit_test(the_radius_is_exact_on_small_cases),
        cmocka_unit_test(the_status_says_whether_the_guarantee_is_kept),
        cmocka_unit_test(a_bit_budget_keeps_planted_ties),
        cmocka_unit_test(many_weights_keep_their_order),
        cmocka_unit_test(a_stopped_bit_budget_is_still_certified),
        cmocka_unit_test(a_fitted_matroid_point_has_a_denominator),
        cmocka_unit_test(a_small_memory_limit_does_not_refuse),
        cmocka_unit_test(the_shortest_of_known_cases),
        cmocka_unit_test(nothing_is_shorter_than_the_shortest),
        cmocka_unit_test(a_stopped_shortest_keeps_the_guarantee),
        cmocka_unit_test(polish_keeps_the_guarantee_and_gains),
    };
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
