// The paper's theorems, checked exactly through the ABI.
#include "weights/checks.hpp"

using namespace dioph;
using namespace dioph::test;

namespace {

Integer random_accuracy(Random &random) { return random.natural(random.one_in(4) ? 90 : random.between(0, 5)) + 1; }

void check_approximation(Context &context, const RationalVector &alpha, const Integer &accuracy, int32_t variant) {
    const Vector q_vector(context), p_vector(context);
    assert_ok(dioph_approximate(context, Vector(context, alpha), Rational(accuracy).get_mpq_t(), variant, q_vector,
                                p_vector));
    const IntegerVector q = integers_of(context, q_vector), p = integers_of(context, p_vector);
    const size_t n = alpha.size();
    assert_true(q.size() == 1 && p.size() == n);
    assert_true(q[0] >= 1 && q[0] <= power(accuracy, n) << (n * n + (variant == DIOPH_APPROXIMATE_PLAIN ? 0 : n)));
    for (size_t i = 0; i < n; ++i) assert_true(abs(q[0] * alpha[i] - p[i]) * accuracy < 1);
}

// Checks (i), (ii') and (iii), and returns the vectors.
std::vector<IntegerVector> check_decomposition(Context &context, RationalVector weights, const Integer &accuracy) {
    const Vector lambda_vector(context), v_vector(context);
    assert_ok(
        dioph_decompose(context, Vector(context, weights), Rational(accuracy).get_mpq_t(), lambda_vector, v_vector));
    const RationalVector lambdas = values_of(context, lambda_vector);
    const IntegerVector entries = integers_of(context, v_vector);
    const size_t n = weights.size();
    assert_true(lambdas.size() <= n && entries.size() == lambdas.size() * n);
    std::vector<IntegerVector> vectors;
    for (size_t k = 0; k < lambdas.size(); ++k) {
        const IntegerVector &v = vectors.emplace_back(entries.begin() + k * n, entries.begin() + (k + 1) * n);
        assert_true(lambdas[k] > 0 && !is_zero(v) && max_norm(v) <= power(accuracy, n) << (n * n + n));
        assert_true(k == 0 || lambdas[k] * accuracy * max_norm(v) <= lambdas[k - 1]);
        for (size_t i = 0; i < n; ++i) weights[i] -= lambdas[k] * v[i];
    }
    assert_true(is_zero(weights));
    return vectors;
}

void approximations_meet_their_bounds(void **) {
    Random random(1);
    Context context;
    for (int i = 0; i < cases(1500); ++i) {
        RationalVector alpha = awkward_weights(random, random.between(0, i % 10 == 0 ? 12 : 4));
        const Integer divisor = random.natural(random.between(0, 100)) + 1;
        for (Rational &x : alpha) x /= divisor;
        const Integer accuracy = random_accuracy(random);
        check_approximation(context, alpha, accuracy, DIOPH_APPROXIMATE_PLAIN);
        check_approximation(context, alpha, accuracy, DIOPH_APPROXIMATE_REVISED);
    }
}

// An error of exactly 1/N is not allowed.
void small_fractions_are_approximated_strictly(void **) {
    Context context;
    for (long denominator = 1; denominator <= 14; ++denominator) {
        for (long numerator = -denominator; numerator <= denominator; ++numerator) {
            for (long accuracy = 1; accuracy <= 8; ++accuracy) {
                check_approximation(context, {fraction(numerator, denominator)}, accuracy, DIOPH_APPROXIMATE_PLAIN);
                check_approximation(context, {fraction(numerator, denominator)}, accuracy, DIOPH_APPROXIMATE_REVISED);
            }
        }
    }
}

void decompositions_meet_their_conditions(void **) {
    Random random(2);
    Context context;
    for (int i = 0; i < cases(800); ++i) {
        check_decomposition(context, awkward_weights(random, random.between(0, 7)), random_accuracy(random));
    }
    assert_true(check_decomposition(context, RationalVector(3), 5).empty());
    const Integer factorial = Integer::factorial(21);
    assert_true(check_decomposition(context, random_integers(random, 20, 4000), factorial).size() > 1);
}

void preprocessing_is_the_sum_of_theorem_3_3(void **) {
    Random random(3);
    Context context;
    for (int i = 0; i < cases(400); ++i) {
        const size_t n = random.between(0, 5);
        const long radius = random.between(0, 5);
        const Integer accuracy = radius + 1, base = power(accuracy, n + 1) << (n * n + n);
        const RationalVector weights = awkward_weights(random, n);
        IntegerVector sum(n);
        for (const IntegerVector &v : check_decomposition(context, weights, accuracy)) {
            for (size_t c = 0; c < n; ++c) sum[c] = sum[c] * base + v[c];
        }
        assert_true(compressed(context, weights, ball_of(context, radius), DIOPH_COMPRESS_PAPER) == sum);
        assert_true(max_norm(sum) <= power(accuracy, n * (n + 2)) << (4 * n * n * n));
        assert_true(agree_on_ball(weights, sum, radius));
    }
}

void a_result_too_long_is_refused_before_any_reduction(void **) {
    Random random(4);
    Context context;
    const Vector weights(context, random_integers(random, 3000, 53)), output(context);
    assert_int_equal(dioph_compress(context, weights, ball_of(context, 3000), DIOPH_COMPRESS_PAPER, output),
                     DIOPH_ERROR_TOO_LARGE);
    assert_int_equal(context.counter(DIOPH_COUNTER_REDUCTION_STEPS), 0);
    assert_int_equal(dioph_vector_size(output), 0);
}

// The steps of approximation, decomposition, the paper's compression and the compact one.
std::vector<int64_t> reduction_steps(size_t length) {
    Random random(length);
    Context context;
    RationalVector weights = random_integers(random, 10, length);
    for (Rational &weight : weights) mpq_div_2exp(weight.get_mpq_t(), weight.get_mpq_t(), length);
    const Vector input(context, weights), first(context), second(context);
    const Rational accuracy = 11;
    std::vector<int64_t> steps;
    const auto count = [&](dioph_status status) {
        assert_ok(status);
        steps.push_back(context.counter(DIOPH_COUNTER_REDUCTION_STEPS));
    };
    count(dioph_approximate(context, input, accuracy.get_mpq_t(), DIOPH_APPROXIMATE_REVISED, first, second));
    count(dioph_decompose(context, input, accuracy.get_mpq_t(), first, second));
    count(dioph_compress(context, input, ball_of(context, 10), DIOPH_COMPRESS_PAPER, first));
    count(dioph_compress(context, input, ball_of(context, 10), DIOPH_COMPRESS_COMPACT, first));
    return steps;
}

void steps_do_not_grow_with_the_length(void **) {
    const std::vector<int64_t> shorter = reduction_steps(100'000), longer = reduction_steps(1'000'000);
    for (size_t i = 0; i < shorter.size(); ++i) assert_in_range(longer[i], 1, shorter[i] * 3 / 2);
}

void bad_arguments_are_named(void **) {
    Context context;
    const Vector input(context, {1, 2}), first(context, {7}), second(context);
    const Rational zero = 0, half(1, 2), two = 2;
    assert_int_equal(dioph_approximate(context, input, zero.get_mpq_t(), 0, first, second), DIOPH_ERROR_ARGUMENT);
    assert_string_equal(context.message().c_str(), "accuracy must be an integer of at least 1");
    assert_int_equal(dioph_approximate(context, input, two.get_mpq_t(), 2, first, second), DIOPH_ERROR_ARGUMENT);
    assert_int_equal(dioph_approximate(context, input, two.get_mpq_t(), 0, first, first), DIOPH_ERROR_ARGUMENT);
    assert_int_equal(dioph_decompose(context, input, half.get_mpq_t(), first, second), DIOPH_ERROR_ARGUMENT);
    assert_int_equal(dioph_decompose(context, input, two.get_mpq_t(), first, nullptr), DIOPH_ERROR_ARGUMENT);
    dioph_context_cancel(context);
    assert_int_equal(dioph_decompose(context, input, two.get_mpq_t(), first, second), DIOPH_STOPPED);
    assert_true(values_of(context, first) == RationalVector{7});
}

} // namespace

int main() {
    const CMUnitTest tests[] = {
        cmocka_unit_test(approximations_meet_their_bounds),
        cmocka_unit_test(small_fractions_are_approximated_strictly),
        cmocka_unit_test(decompositions_meet_their_conditions),
        cmocka_unit_test(preprocessing_is_the_sum_of_theorem_3_3),
        cmocka_unit_test(a_result_too_long_is_refused_before_any_reduction),
        cmocka_unit_test(steps_do_not_grow_with_the_length),
        cmocka_unit_test(bad_arguments_are_named),
    };
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
