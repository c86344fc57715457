// The vector handle: what goes in comes out exactly, or with a status that says why not.
#include <cfloat>
#include <cmath>

#include "support/api.hpp"

using namespace dioph;
using namespace dioph::test;

namespace {

void int64_round_trip_and_overflow(void **) {
    Context context;
    Vector vector(context);
    const int64_t values[] = {0, -1, INT64_MAX, INT64_MIN};
    assert_ok(dioph_vector_assign_int64(context, vector, values, 4));
    int64_t back = 0;
    for (int i = 0; i < 4; ++i) {
        assert_ok(dioph_vector_get_int64(context, vector, i, &back));
        assert_true(back == values[i]);
    }
    const Vector unfit(context, {power_of_two(63), Integer(-power_of_two(63) - 1), power_of_two(64), Rational(1, 2)});
    for (int i = 0; i < 4; ++i)
        assert_int_equal(dioph_vector_get_int64(context, unfit, i, &back), DIOPH_ERROR_OVERFLOW);
}

void doubles_are_exact_going_in_and_nearest_coming_out(void **) {
    Context context;
    Vector vector(context, {0});
    double back = 0;
    for (const double value : {0.1, -DBL_MAX, DBL_TRUE_MIN, 0.0}) {
        assert_ok(dioph_vector_set_double(context, vector, 0, value));
        assert_true(values_of(context, vector)[0] == Rational(value));
        assert_ok(dioph_vector_get_double(context, vector, 0, &back));
        assert_true(back == value);
    }
    const Rational just_over_half_the_least = fraction(power_of_two(100) + 1, power_of_two(1175));
    const Vector rounded(context, {Rational(1, 10), just_over_half_the_least, power_of_two(1024)});
    assert_ok(dioph_vector_get_double(context, rounded, 0, &back));
    assert_true(back == 0.1);
    assert_ok(dioph_vector_get_double(context, rounded, 1, &back));
    assert_true(back == DBL_TRUE_MIN);
    assert_int_equal(dioph_vector_get_double(context, rounded, 2, &back), DIOPH_ERROR_OVERFLOW);
}

void a_rational_need_not_be_canonical(void **) {
    Context context;
    Vector vector(context, {7});
    Rational raw;
    raw.get_num() = 6;
    raw.get_den() = 0;
    assert_int_equal(dioph_vector_set_mpq(context, vector, 0, raw.get_mpq_t()), DIOPH_ERROR_ARGUMENT);
    assert_true(values_of(context, vector)[0] == 7);
    raw.get_den() = -4;
    assert_ok(dioph_vector_set_mpq(context, vector, 0, raw.get_mpq_t()));
    assert_true(values_of(context, vector)[0] == Rational(-3, 2));
    assert_true(raw.get_num() == 6 && raw.get_den() == -4);
}

} // namespace

int main() {
    const CMUnitTest tests[] = {
        cmocka_unit_test(int64_round_trip_and_overflow),
        cmocka_unit_test(doubles_are_exact_going_in_and_nearest_coming_out),
        cmocka_unit_test(a_rational_need_not_be_canonical),
    };
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
