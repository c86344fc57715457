// Unbounded polyhedra, built so that the answer is known from a bounded model.
#include "support/models.hpp"
#include "support/solving.hpp"

using namespace dioph;
using namespace dioph::test;

namespace {

// Adds an integer variable z with no upper bound, and rows that hold once z is large. The old variables keep their
// feasible set, and each point of it now has infinitely many extensions.
Model with_open_direction(Model model, Random &random) {
    const size_t z = model.variables.size();
    model.variables.push_back({true, random.one_in(2) ? Bound(-3) : Bound()});
    for (long i = random.between(0, 2); i > 0; --i) {
        RationalVector coefficients;
        for (size_t j = 0; j < z; ++j) coefficients.emplace_back(random.between(-9, 9));
        coefficients.emplace_back(random.between(1, 4));
        model.rows.push_back({sparse(coefficients), random.between(-20, 20)});
    }
    return model;
}

void expect_point_and_ray(const Model &model, const Answer &answer) {
    assert_int_equal(answer.outcome, DIOPH_OUTCOME_UNBOUNDED);
    RationalVector point = answer.point;
    for (const Integer &steps : {Integer(0), Integer(1), power(10, 500)}) {
        for (size_t j = 0; j < point.size(); ++j) point[j] += steps * answer.ray[j];
        assert_true(is_feasible(model, point));
    }
}

void open_directions_change_no_optimum(void **) {
    Random random(11);
    std::vector<Context> contexts = every_method();
    for (int i = 0; i < cases(250); ++i) {
        const Model core = random_model(random, {3, i % 2, 2});
        const auto solutions = all_solutions(core);
        const RationalVector optima = solutions.empty() ? RationalVector() : lexicographic_optima(core, solutions);
        const Model model = disguised(with_open_direction(with_open_direction(core, random), random), random, i % 20);
        for (Context &context : contexts) {
            const Answer answer = solved(context, model), counted = enumerated(context, model, true);
            assert_true(counted.listed.empty());
            if (solutions.empty()) {
                assert_true(answer.outcome == DIOPH_OUTCOME_INFEASIBLE && counted.outcome == DIOPH_OUTCOME_INFEASIBLE);
                continue;
            }
            assert_true(is_feasible(model, answer.point) && objective_values(model, answer.point) == optima);
            expect_point_and_ray(model, counted);
            assert_true(counted.count.empty() && !is_zero(counted.ray));
        }
    }
}

void unbounded_needs_an_integer_point(void **) {
    Random random(12);
    std::vector<Context> contexts = every_method();
    int infeasible = 0;
    for (int i = 0; i < cases(200); ++i) {
        const Model core = random_model(random, {3, i % 2, 1});
        Model open = with_open_direction(core, random);
        open.objectives.push_back({{{core.variables.size(), 1}}, 0, true});
        const Model model = disguised(open, random, i % 20);
        const bool feasible = !all_solutions(core).empty();
        infeasible += feasible ? 0 : 1;
        for (Context &context : contexts) {
            const Answer answer = solved(context, model);
            if (!feasible) {
                assert_int_equal(answer.outcome, DIOPH_OUTCOME_INFEASIBLE);
                continue;
            }
            expect_point_and_ray(model, answer);
            assert_true(evaluate(model.objectives.back().terms, answer.ray) > 0);
            assert_true(core.objectives.empty() || evaluate(model.objectives[0].terms, answer.ray) == 0);
        }
    }
    assert_true(infeasible > 0);
}

void a_free_continuous_variable_leaves_the_count_finite(void **) {
    // 0 <= x <= 4, and y >= x with no upper bound.
    const Model model{{{true, 0, 4}, {false}}, {{{{0, -1}, {1, 1}}, 0}}};
    for (Context &context : every_method()) assert_true(enumerated(context, model, false).count == RationalVector{5});
}

void a_thin_strip_has_no_point(void **) {
    // y = x + t with 1/3 <= t <= 2/3, where only t is continuous.
    const Model model{
        {{}, {}, {false, Rational(1, 3), Rational(2, 3)}}, {{{{0, -1}, {1, 1}, {2, -1}}, 0, 0}}, {{{{0, 1}}}}};
    for (Context &context : every_method()) assert_int_equal(solved(context, model).outcome, DIOPH_OUTCOME_INFEASIBLE);
}

void a_plain_linear_program_is_exact(void **) {
    // Maximise x + y with 2x + y <= 4 and x + 2y <= 4.
    const Model model{{{false}, {false}},
                      {{{{0, 2}, {1, 1}}, std::nullopt, 4}, {{{0, 1}, {1, 2}}, std::nullopt, 4}},
                      {{{{0, 1}, {1, 1}}, 0, true}}};
    for (Context &context : every_method())
        assert_true(solved(context, model).objectives == RationalVector{Rational(8, 3)});
}

void a_model_may_be_empty(void **) {
    for (Context &context : every_method()) {
        assert_int_equal(solved(context, {}).outcome, DIOPH_OUTCOME_OPTIMAL);
        assert_true(enumerated(context, {}, false).count == RationalVector{1});
        assert_int_equal(solved(context, {{}, {{{}, 1}}}).outcome, DIOPH_OUTCOME_INFEASIBLE);
        assert_int_equal(solved(context, {{{}}}, dioph_lexmin).outcome, DIOPH_OUTCOME_UNBOUNDED);
    }
}

} // namespace

int main() {
    const CMUnitTest tests[] = {
        cmocka_unit_test(open_directions_change_no_optimum),
        cmocka_unit_test(unbounded_needs_an_integer_point),
        cmocka_unit_test(a_free_continuous_variable_leaves_the_count_finite),
        cmocka_unit_test(a_thin_strip_has_no_point),
        cmocka_unit_test(a_plain_linear_program_is_exact),
        cmocka_unit_test(a_model_may_be_empty),
    };
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
