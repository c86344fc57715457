// Every method against exhaustive search, on seeded models.
#include "support/models.hpp"
#include "support/solving.hpp"

using namespace dioph;
using namespace dioph::test;

namespace {

void expect_optimum(Context &context, const Model &model, bool feasible, const RationalVector &optima) {
    const Answer answer = solved(context, model);
    assert_int_equal(answer.outcome, feasible ? DIOPH_OUTCOME_OPTIMAL : DIOPH_OUTCOME_INFEASIBLE);
    if (!feasible) return;
    assert_true(is_feasible(model, answer.point));
    assert_true(objective_values(model, answer.point) == optima);
    assert_true(answer.objectives == optima && answer.bounds == optima);
}

void check_optima(uint64_t seed, int count, const ModelShape &shape, size_t disguise_bits) {
    Random random(seed);
    std::vector<Context> contexts = every_method();
    int64_t shortened = 0;
    int feasible = 0;
    for (int i = 0; i < count; ++i) {
        const Model model = random_model(random, shape);
        const auto solutions = all_solutions(model);
        const RationalVector optima = solutions.empty() ? RationalVector() : lexicographic_optima(model, solutions);
        const Model given = disguise_bits == 0 ? model : disguised(model, random, random.between(1, disguise_bits));
        for (Context &context : contexts) expect_optimum(context, given, !solutions.empty(), optima);
        shortened += contexts.back().counter(DIOPH_COUNTER_SHORTENED);
        feasible += solutions.empty() ? 0 : 1;
    }
    assert_true(shortened > 0 && feasible > count / 2 && feasible < count);
}

void pure_integer_optima(void **) { check_optima(1, cases(2000), {4, 0, 1}, 0); }
void mixed_integer_optima(void **) { check_optima(2, cases(300), {3, 2, 1}, 0); }
void several_objectives(void **) { check_optima(3, cases(200), {3, 1, 3}, 0); }
void unimodular_disguises(void **) { check_optima(4, cases(200), {4, 1, 1}, 70); }

void every_solution_is_listed_once(void **) {
    Random random(5);
    std::vector<Context> contexts = every_method();
    for (int i = 0; i < cases(300); ++i) {
        const Model model = random_model(random, {4, i % 2, 1});
        const auto solutions = all_solutions(model);
        const Model hidden = disguised(model, random, 40);
        for (Context &context : contexts) {
            Answer answer = enumerated(context, model, true);
            assert_int_equal(answer.outcome, solutions.empty() ? DIOPH_OUTCOME_INFEASIBLE : DIOPH_OUTCOME_OPTIMAL);
            for (RationalVector &point : answer.listed) {
                assert_true(is_feasible(model, point));
                for (size_t j = 0; j < point.size(); ++j) point[j] *= model.variables[j].integer ? 1 : 0;
            }
            std::sort(answer.listed.begin(), answer.listed.end());
            assert_true(answer.listed == solutions && answer.count == RationalVector{solutions.size()});
            assert_true(enumerated(context, hidden, false).count == answer.count);
        }
    }
}

void lexmin_is_the_least_optimal_point(void **) {
    Random random(6);
    std::vector<Context> contexts = every_method();
    for (int i = 0; i < cases(150); ++i) {
        const Model model = random_model(random, {3, i % 2, 1});
        const auto solutions = all_solutions(model);
        if (solutions.empty()) continue;
        Model spelled_out = model;
        for (size_t j = 0; j < model.variables.size(); ++j) spelled_out.objectives.push_back({{{j, 1}}});
        RationalVector least = lexicographic_optima(spelled_out, solutions);
        least.erase(least.begin(), least.begin() + static_cast<ptrdiff_t>(model.objectives.size()));
        for (Context &context : contexts) assert_true(solved(context, model, dioph_lexmin).point == least);
    }
}

} // namespace

int main() {
    const CMUnitTest tests[] = {
        cmocka_unit_test(pure_integer_optima),
        cmocka_unit_test(mixed_integer_optima),
        cmocka_unit_test(several_objectives),
        cmocka_unit_test(unimodular_disguises),
        cmocka_unit_test(every_solution_is_listed_once),
        cmocka_unit_test(lexmin_is_the_least_optimal_point),
    };
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
