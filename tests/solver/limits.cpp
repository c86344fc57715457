// What a search reports when it is stopped, what it costs in space, and solving a model again after a change.
#include <cmath>

#include "support/models.hpp"
#include "support/solving.hpp"

using namespace dioph;
using namespace dioph::test;

namespace {

// n variables in [0, most], and equalities with coefficients of `length` bits through a planted point.
Model planted_equalities(Random &random, size_t n, long most, size_t equalities, size_t length) {
    Model model;
    RationalVector planted;
    for (size_t j = 0; j < n; ++j) {
        model.variables.push_back({true, 0, most});
        planted.emplace_back(random.between(0, most));
    }
    for (size_t i = 0; i < equalities; ++i) {
        IntegerVector coefficients;
        for (size_t j = 0; j < n; ++j) coefficients.push_back(random.natural(length));
        const Rational side = dot(coefficients, planted);
        model.rows.push_back({sparse(coefficients), side, side});
    }
    return model;
}

void a_limit_gives_a_feasible_point_and_a_true_bound(void **) {
    Random random(21);
    std::vector<Context> contexts = every_method();
    int with_point = 0, with_bound = 0;
    for (int i = 0; i < cases(400); ++i) {
        Model model = random_model(random, {4, i % 2, 1});
        const auto solutions = all_solutions(model);
        if (solutions.empty() || model.objectives.empty()) continue;
        const Rational optimum = lexicographic_optima(model, solutions)[0];
        const int sign = model.objectives[0].maximize ? -1 : 1;
        for (Context &context : contexts) {
            context.set(DIOPH_OPTION_WORK_LIMIT, 0);
            solved(context, model);
            context.set(DIOPH_OPTION_WORK_LIMIT, random.between(1, context.counter(DIOPH_COUNTER_WORK) + 1));
            const Answer answer = solved(context, model);
            if (answer.outcome == DIOPH_OUTCOME_OPTIMAL) {
                assert_true(answer.objectives[0] == optimum);
                continue;
            }
            assert_int_equal(answer.outcome, DIOPH_OUTCOME_LIMIT);
            assert_true(answer.point.empty() || is_feasible(model, answer.point));
            assert_true(answer.bounds.size() == 1 && sign * answer.bounds[0] <= sign * optimum);
            with_point += answer.point.empty() ? 0 : 1;
            ++with_bound;
        }
    }
    assert_true(with_point > 0 && with_bound > with_point);
}

void a_cap_on_solutions_is_exact(void **) {
    const Model box{{{true, 0, 9}, {true, 0, 9}, {true, 0, 9}}};
    for (Context &context : every_method()) {
        context.set(DIOPH_OPTION_SOLUTION_LIMIT, 17);
        const Answer answer = enumerated(context, box, true);
        assert_int_equal(answer.outcome, DIOPH_OUTCOME_LIMIT);
        assert_true(answer.listed.size() == 17 && answer.count == RationalVector{17});
    }
}

void a_long_line_is_counted_at_once(void **) {
    // 3x = 5y with 0 <= x <= 5 * 10^40.
    const Integer steps = power(10, 40);
    const Model line{{{true, 0, Integer(5 * steps)}, {}}, {{{{0, 3}, {1, -5}}, 0, 0}}};
    for (Context &context : every_method()) {
        assert_true(enumerated(context, line, false).count == RationalVector{Integer(steps + 1)});
    }
}

// The bound of docs/solver.md, for n variables, input of `length` bits, and an l1 norm of at most `reach`.
double stated_bit_bound(double n, double length, double reach, bool shortens) {
    const double equality = (n + 1) * (n + 2) + (n + 1) * std::log2(reach + 2) + (shortens ? 0 : length);
    return length + (n + 1) * (equality + n + std::log2(n + 1));
}

void numbers_stay_short_at_every_depth(void **) {
    Random random(22);
    std::vector<Context> contexts = every_method();
    for (const size_t length : {6, 12, 3000}) {
        const size_t n = 7;
        const Model model = planted_equalities(random, n, 4, 1, length);
        for (Context &context : contexts) {
            // Listing every solution goes to the full depth, and the counter is the largest over all subproblems.
            assert_true(!enumerated(context, model, true).listed.empty());
            const double bound = stated_bit_bound(n, max_bits(model), 4 * n, &context != contexts.data());
            assert_true(context.counter(DIOPH_COUNTER_PEAK_BITS) <= bound);
        }
        // A long equality is shortened without being forced.
        assert_true((contexts[1].counter(DIOPH_COUNTER_SHORTENED) > 0) == (length == 3000));
    }
}

void contradictory_pieces_mean_no_point(void **) {
    // M x + M y = M + 1 splits into x + y = 1 and 0 = 1, once z keeps the coefficients coprime.
    const Integer huge = power(10, 300);
    const Model model{{{true, 0, 3}, {true, 0, 3}, {true, 0, 3}},
                      {{{{0, huge}, {1, huge}, {2, Integer(huge * huge + 1)}}, Integer(huge + 7), Integer(huge + 7)}}};
    for (Context &context : every_method()) assert_int_equal(solved(context, model).outcome, DIOPH_OUTCOME_INFEASIBLE);
}

void the_length_of_the_objective_does_not_add_cuts(void **) {
    Context context;
    context.set(DIOPH_OPTION_METHOD, DIOPH_METHOD_LENSTRA);
    for (const size_t length : {200, 20000}) {
        Random random(23);
        Model model = planted_equalities(random, 4, 30, 1, 3);
        Terms tiers;
        for (size_t j = 0; j < 4; ++j) tiers.push_back({j, Integer(power_of_two(j * length / 4) + j)});
        model.objectives = {{tiers}};
        assert_int_equal(solved(context, model).outcome, DIOPH_OUTCOME_OPTIMAL);
        assert_true(context.counter(DIOPH_COUNTER_NODES) < 200);
    }
}

void a_changed_model_is_solved_afresh(void **) {
    Context context;
    // Maximise 3x + 2y with x + y <= 4 and both in [0, 3].
    const ModelHandle model = handle_of(
        context, {{{true, 0, 3}, {true, 0, 3}}, {{{{0, 1}, {1, 1}}, std::nullopt, 4}}, {{{{0, 3}, {1, 2}}, 0, true}}});
    const auto optimum = [&] {
        ResultHandle result;
        assert_ok(dioph_solve(context, model, result.out()));
        return answer_of(context, result).objectives.at(0);
    };
    const Rational two = 2, five = 5;
    assert_true(optimum() == 11);
    assert_ok(dioph_model_set_coefficient(context, model, 0, 0, two.get_mpq_t()));
    assert_true(optimum() == 7);
    assert_ok(dioph_model_set_sides(context, model, 0, nullptr, five.get_mpq_t()));
    assert_true(optimum() == 9);
    assert_ok(dioph_model_set_variable(context, model, 1, DIOPH_CONTINUOUS, nullptr, two.get_mpq_t()));
    assert_true(optimum() == 8);
    assert_ok(dioph_model_remove_row(context, model, 0));
    assert_true(optimum() == 13);

    int32_t feasible = 1;
    assert_ok(dioph_model_check(context, model, Vector(context, {Rational(1, 2), 0}), &feasible, nullptr));
    assert_true(feasible == 0 && context.notes() == "variable x0 is 1/2, not an integer\n");
}

void the_one_call_form_solves(void **) {
    // Minimise -x - y with 2x + 3y <= 12, x <= 4 and y >= 0.
    const int64_t matrix[] = {2, 3, 1, 0, 0, -1}, sides[] = {12, 4, 0}, cost[] = {-1, -1};
    int64_t point[2] = {0, 0};
    int32_t outcome = -1;
    assert_ok(dioph_solve_int64(3, 2, matrix, sides, cost, &outcome, point));
    assert_true(outcome == DIOPH_OUTCOME_OPTIMAL && point[0] + point[1] == 5 && 2 * point[0] + 3 * point[1] <= 12);
    assert_int_equal(dioph_solve_int64(3, 2, nullptr, sides, cost, &outcome, point), DIOPH_ERROR_ARGUMENT);
}

} // namespace

int main() {
    const CMUnitTest tests[] = {
        cmocka_unit_test(a_limit_gives_a_feasible_point_and_a_true_bound),
        cmocka_unit_test(a_cap_on_solutions_is_exact),
        cmocka_unit_test(a_long_line_is_counted_at_once),
        cmocka_unit_test(numbers_stay_short_at_every_depth),
        cmocka_unit_test(contradictory_pieces_mean_no_point),
        cmocka_unit_test(the_length_of_the_objective_does_not_add_cuts),
        cmocka_unit_test(a_changed_model_is_solved_afresh),
        cmocka_unit_test(the_one_call_form_solves),
    };
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
