// Bad arguments give a status and a message, and leave every handle usable.
#include <cmath>
#include <cstring>
#include <tuple>

#include "support/calls.hpp"
#include "support/models.hpp"

using namespace dioph;
using namespace dioph::test;

namespace {

// Calls the function once for each pointer argument that is not already null, with that one null. `optional` lists the
// positions that may be.
template <class... Parameters>
void expect_nulls_refused(dioph_context *context, dioph_status (*function)(dioph_context *, Parameters...),
                          std::initializer_list<size_t> optional, std::type_identity_t<Parameters>... good) {
    assert_int_equal(function(nullptr, good...), DIOPH_ERROR_ARGUMENT);
    for (size_t chosen = 0; chosen < sizeof...(Parameters); ++chosen) {
        size_t position = 0;
        bool nulled = false;
        const auto pass = [&]<class T>(T value) {
            if constexpr (std::is_pointer_v<T>) {
                if (position == chosen && value != nullptr) nulled = true, value = nullptr;
            }
            ++position;
            return value;
        };
        const std::tuple<dioph_context *, Parameters...> arguments{context, pass(good)...};
        if (!nulled || std::count(optional.begin(), optional.end(), chosen) != 0) continue;
        assert_int_equal(std::apply(function, arguments), DIOPH_ERROR_ARGUMENT);
        assert_non_null(strstr(dioph_context_message(context), "NULL"));
    }
}

void every_required_pointer_is_checked(void **) {
    Context c;
    Workbench b(c, 3, 80);
    assert_ok(dioph_search_new(c, b.model, DIOPH_TASK_SOLVE, b.search.out()));
    const mpq_srcptr q = b.radius.get_mpq_t();
    int64_t integer = 0;
    double real = 0;
    mpq_srcptr borrowed = nullptr;
    dioph_vector *vector = nullptr;
    dioph_buffer *buffer = nullptr;
    dioph_guarantee *guarantee = nullptr;
    dioph_model *model = nullptr;
    dioph_result *result = nullptr;
    dioph_search *search = nullptr;
    expect_nulls_refused(c, dioph_context_get_option, {}, 0, &integer);
    expect_nulls_refused(c, dioph_context_set_option, {}, 0, 0);
    expect_nulls_refused(c, dioph_context_set_time_limit, {}, 1);
    expect_nulls_refused(c, dioph_context_set_progress, {}, nullptr, nullptr);
    expect_nulls_refused(c, dioph_vector_new, {}, 1, &vector);
    expect_nulls_refused(c, dioph_vector_resize, {}, b.first, 1);
    expect_nulls_refused(c, dioph_vector_set_mpq, {}, b.lower, 0, q);
    expect_nulls_refused(c, dioph_vector_set_mpz, {}, b.lower, 0, mpq_numref(q));
    expect_nulls_refused(c, dioph_vector_set_int64, {}, b.lower, 0, 1);
    expect_nulls_refused(c, dioph_vector_set_double, {}, b.lower, 0, 1);
    expect_nulls_refused(c, dioph_vector_set_text, {}, b.lower, 0, "1");
    expect_nulls_refused(c, dioph_vector_assign_int64, {}, b.first, &integer, 1);
    expect_nulls_refused(c, dioph_vector_assign_double, {}, b.first, &real, 1);
    expect_nulls_refused(c, dioph_vector_read, {}, b.first, "1", 1, nullptr);
    expect_nulls_refused(c, dioph_vector_get_mpq, {}, b.lower, 0, &borrowed);
    expect_nulls_refused(c, dioph_vector_get_int64, {}, b.lower, 0, &integer);
    expect_nulls_refused(c, dioph_vector_get_double, {}, b.lower, 0, &real);
    expect_nulls_refused(c, dioph_vector_get_text, {}, b.lower, 0, 10, b.text);
    expect_nulls_refused(c, dioph_buffer_new, {}, &buffer);
    expect_nulls_refused(c, dioph_buffer_write_file, {}, b.text, "never-written");
    expect_nulls_refused(c, dioph_approximate, {}, b.weights, q, 0, b.first, b.second);
    expect_nulls_refused(c, dioph_decompose, {}, b.weights, q, b.first, b.second);
    expect_nulls_refused(c, dioph_guarantee_new_l1, {}, q, &guarantee);
    expect_nulls_refused(c, dioph_guarantee_new_box, {}, b.upper, &guarantee);
    expect_nulls_refused(c, dioph_guarantee_new_preset, {}, 0, nullptr, &guarantee);
    expect_nulls_refused(c, dioph_compress, {}, b.weights, b.guarantee, 0, b.first);
    expect_nulls_refused(c, dioph_compress_to_bits, {}, b.weights, nullptr, 9, b.first, b.second);
    expect_nulls_refused(c, dioph_compress_constraint, {}, b.weights, 0, q, b.lower, b.upper, b.first, b.second);
    expect_nulls_refused(c, dioph_verify, {}, b.weights, b.rounded, b.guarantee, &b.flag, b.first);
    expect_nulls_refused(c, dioph_model_new, {}, &model);
    expect_nulls_refused(c, dioph_model_copy, {}, b.model, &model);
    expect_nulls_refused(c, dioph_model_add_variable, {1, 3, 4, 5}, b.model, "x", 0, q, q, &integer);
    expect_nulls_refused(c, dioph_model_set_variable, {3, 4}, b.model, 0, 0, q, q);
    expect_nulls_refused(c, dioph_model_add_row, {}, b.model, nullptr, nullptr, b.upper, nullptr, nullptr, nullptr);
    expect_nulls_refused(c, dioph_model_set_sides, {2, 3}, b.model, 0, q, q);
    expect_nulls_refused(c, dioph_model_set_coefficient, {}, b.model, 0, 0, q);
    expect_nulls_refused(c, dioph_model_remove_row, {}, b.model, 0);
    expect_nulls_refused(c, dioph_model_add_objective, {}, b.model, 0, nullptr, b.upper, nullptr);
    expect_nulls_refused(c, dioph_model_clear_objectives, {}, b.model);
    expect_nulls_refused(c, dioph_model_get_variable, {}, b.model, 0, nullptr, nullptr, nullptr, nullptr);
    expect_nulls_refused(c, dioph_model_get_row, {}, b.model, 0, nullptr, nullptr, nullptr, nullptr);
    expect_nulls_refused(c, dioph_model_get_objective, {}, b.model, 0, nullptr, nullptr, nullptr);
    expect_nulls_refused(c, dioph_model_check, {}, b.model, b.upper, &b.flag, nullptr);
    expect_nulls_refused(c, dioph_model_shrink, {}, b.model, &model, nullptr, nullptr);
    expect_nulls_refused(c, dioph_model_read, {}, "End", 3, 0, nullptr, &model);
    expect_nulls_refused(c, dioph_model_read_file, {}, "never-read", 0, &model);
    expect_nulls_refused(c, dioph_model_write, {}, b.model, DIOPH_FORMAT_LP, b.text);
    expect_nulls_refused(c, dioph_solve, {}, b.model, &result);
    expect_nulls_refused(c, dioph_lexmin, {}, b.model, &result);
    expect_nulls_refused(c, dioph_enumerate, {}, b.model, nullptr, nullptr, &result);
    expect_nulls_refused(c, dioph_search_new, {}, b.model, 0, &search);
    expect_nulls_refused(c, dioph_search_run, {}, b.search, nullptr, nullptr);
    expect_nulls_refused(c, dioph_search_result, {}, b.search, &result);
    expect_nulls_refused(c, dioph_search_save, {}, b.search, b.text);
    expect_nulls_refused(c, dioph_search_load, {}, b.model, 0, "x", 1, &search);
    expect_nulls_refused(c, dioph_search_split, {}, b.search, &search);
    expect_nulls_refused(c, dioph_search_merge, {}, b.search, b.search);
    assert_true(!vector && !buffer && !guarantee && !model && !result && !search);
    assert_int_equal(dioph_context_new(nullptr), DIOPH_ERROR_ARGUMENT);
    assert_true(dioph_vector_size(nullptr) == 0 && dioph_result_outcome(nullptr) == -1 && !dioph_result_point(nullptr));
    for (const Call &call : every_call()) assert_ok(call.run(c, b));
}

void wrong_values_are_named(void **) {
    Context c;
    Workbench b(c, 3, 80);
    const auto refused = [&](dioph_status status, const char *cause) {
        assert_int_equal(status, DIOPH_ERROR_ARGUMENT);
        if (c.message().find(cause) == std::string::npos) fail_msg("no '%s' in: %s", cause, c.message().c_str());
    };
    Rational undefined = 1, half(1, 2), zero = 0;
    undefined.get_den() = 0;
    const double not_a_number[] = {1, std::nan("")};
    const int64_t columns[] = {0, 1, 3};
    refused(dioph_vector_set_int64(c, b.lower, 3, 0), "out of range");
    refused(dioph_vector_set_int64(c, b.lower, -1, 0), "out of range");
    refused(dioph_vector_resize(c, b.lower, -1), "negative");
    refused(dioph_vector_assign_double(c, b.lower, not_a_number, 2), "NaN");
    refused(dioph_vector_set_double(c, b.lower, 0, HUGE_VAL), "infinite");
    refused(dioph_context_set_time_limit(c, not_a_number[1]), "seconds");
    refused(dioph_context_set_option(c, 99, 0), "option");
    refused(dioph_context_set_option(c, DIOPH_OPTION_METHOD, 3), "method");
    refused(dioph_model_set_sides(c, b.model, 0, zero.get_mpq_t(), undefined.get_mpq_t()), "zero denominator");
    refused(dioph_model_add_row(c, b.model, nullptr, columns, b.upper, nullptr, nullptr, nullptr), "variable 3");
    refused(dioph_model_add_row(c, b.mixed, nullptr, nullptr, b.upper, nullptr, nullptr, nullptr), "needs 5");
    refused(dioph_model_check(c, b.mixed, b.upper, &b.flag, nullptr), "needs 5");
    refused(dioph_approximate(c, b.weights, half.get_mpq_t(), 0, b.first, b.second), "integer");
    refused(dioph_decompose(c, b.weights, zero.get_mpq_t(), b.first, b.second), "at least 1");
    refused(dioph_compress(c, b.weights, b.guarantee, 7, b.first), "method");
    refused(dioph_verify(c, b.weights, b.first, b.guarantee, &b.flag, b.second), "needs 3");
    assert_int_equal(dioph_vector_resize(c, b.lower, INT64_MAX), DIOPH_ERROR_TOO_LARGE);
    assert_true(values_of(c, b.lower) == RationalVector(3, 0));
    for (const Call &call : every_call()) assert_ok(call.run(c, b));
}

// Makes one random change, good or bad, to a model and to its mirror. Returns whether it should be accepted.
bool random_change(Random &random, dioph_context *c, dioph_model *model, Model &mirror, dioph_status &status) {
    const long n = static_cast<long>(mirror.variables.size()), m = static_cast<long>(mirror.rows.size());
    const long j = random.between(-1, n), i = random.between(-1, m), kind = random.between(0, 1);
    const bool is_variable = j >= 0 && j < n, is_row = i >= 0 && i < m;
    const Bound lower = Rational(random.between(-3, 1)), upper = *lower + random.between(0, 4);
    const Bound side = random.one_in(2) ? Bound() : fraction(random.between(-9, 2), random.between(1, 2));
    RationalVector values(random.one_in(6) ? n + 1 : n);
    for (Rational &x : values) x = random.between(-3, 3);
    const bool fits = static_cast<long>(values.size()) == n;
    switch (random.between(n < 4 ? 0 : 1, 7)) {
        case 0:
            status = dioph_model_add_variable(c, model, nullptr, DIOPH_INTEGER, pointer_to(lower), pointer_to(upper),
                                              nullptr);
            mirror.variables.push_back({true, lower, upper});
            return true;
        case 1:
            status = dioph_model_set_variable(c, model, j, j == 0 ? kind : 0, pointer_to(lower), pointer_to(upper));
            if (is_variable) mirror.variables[j] = {j != 0 || kind == 0, lower, upper};
            return is_variable;
        case 2:
            status = dioph_model_add_row(c, model, nullptr, nullptr, Vector(c, values), pointer_to(side),
                                         pointer_to(upper), nullptr);
            if (fits) mirror.rows.push_back({sparse(values), side, upper});
            return fits;
        case 3:
            status = dioph_model_remove_row(c, model, i);
            if (is_row) mirror.rows.erase(mirror.rows.begin() + i);
            return is_row;
        case 4:
            status = dioph_model_set_sides(c, model, i, pointer_to(side), nullptr);
            if (is_row) mirror.rows[i] = {mirror.rows[i].terms, side};
            return is_row;
        case 5:
            status = dioph_model_set_coefficient(c, model, i, j, pointer_to(upper));
            if (!is_row || !is_variable) return false;
            values = dense(mirror.rows[i].terms, n);
            values[j] = *upper;
            mirror.rows[i].terms = sparse(values);
            return true;
        case 6:
            status = dioph_model_add_objective(c, model, kind, nullptr, Vector(c, values), pointer_to(side));
            if (fits) mirror.objectives.push_back({sparse(values), side.value_or(0), kind == DIOPH_MAXIMIZE});
            return fits;
        default:
            status = dioph_model_clear_objectives(c, model);
            mirror.objectives.clear();
            return true;
    }
}

void random_sequences_of_calls_match_a_mirror(void **) {
    Random random(31);
    for (int sequence = 0; sequence < cases(60); ++sequence) {
        Context c;
        Model mirror;
        ModelHandle model = handle_of(c, mirror);
        for (int step = 0; step < 60; ++step) {
            dioph_status status = DIOPH_OK;
            const bool good = random_change(random, c, model, mirror, status);
            assert_int_equal(status, good ? DIOPH_OK : DIOPH_ERROR_ARGUMENT);
            if (random.one_in(10)) {
                ModelHandle copy;
                assert_ok(dioph_model_copy(c, model, copy.out()));
                model = std::move(copy);
            }
            if (!random.one_in(4)) continue;
            c.set(DIOPH_OPTION_METHOD, random.between(0, 2));
            c.set(DIOPH_OPTION_WORK_LIMIT, random.one_in(4) ? random.between(1, 20000) : 0);
            ResultHandle result;
            assert_ok(dioph_solve(c, model, result.out()));
            const Answer answer = answer_of(c, result);
            if (answer.outcome == DIOPH_OUTCOME_LIMIT) continue;
            const auto solutions = all_solutions(mirror);
            assert_int_equal(answer.outcome, solutions.empty() ? DIOPH_OUTCOME_INFEASIBLE : DIOPH_OUTCOME_OPTIMAL);
            assert_true(solutions.empty() || answer.objectives == lexicographic_optima(mirror, solutions));
        }
    }
}

} // namespace

int main() {
    const CMUnitTest tests[] = {
        cmocka_unit_test(every_required_pointer_is_checked),
        cmocka_unit_test(wrong_values_are_named),
        cmocka_unit_test(random_sequences_of_calls_match_a_mirror),
    };
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
