// One constraint, and whole models.
#include <cstring>

#include "abi/handles.hpp"
#include "equivalence/support.hpp"
#include "support/models.hpp"

using namespace dioph;
using namespace dioph::test;

namespace {

struct Constraint {
    RationalVector weights;
    int32_t relation;
    Rational side;

    bool holds(const RationalVector &x) const {
        const int order = cmp(dot(weights, x), side);
        return relation == DIOPH_EQUAL ? order == 0 : relation == DIOPH_LESS_EQUAL ? order <= 0 : order >= 0;
    }
    bool operator==(const Constraint &) const = default;
};

Constraint shortened(const Constraint &given, const RationalVector &lower, const RationalVector &upper) {
    const Context context;
    const Vector weights(context, given.weights), side(context);
    assert_ok(dioph_compress_constraint(context, weights, given.relation, given.side.get_mpq_t(),
                                        Vector(context, lower), Vector(context, upper), weights, side));
    assert_int_equal(dioph_vector_size(side), 1);
    return {to_rationals(integers_of(context, weights)), given.relation, integers_of(context, side)[0]};
}

size_t length_of(Constraint constraint) {
    constraint.weights.push_back(constraint.side);
    return max_bits(coprime_integers(constraint.weights));
}

void a_constraint_keeps_its_solutions(void **) {
    Random random(1);
    for (int i = 0; i < cases(1200); ++i) {
        const size_t n = random.between(0, 5);
        Constraint given{to_rationals(random_weights(random, n)), static_cast<int32_t>(random.between(0, 2)), 0};
        Model box;
        RationalVector lower, upper;
        for (Rational &weight : given.weights) {
            if (random.one_in(6)) weight = random.rational(random.between(1, 90));
            lower.emplace_back(random.between(-3, 2));
            upper.emplace_back(lower.back() + random.between(0, n < 3 ? 12 : 3));
            box.variables.push_back({true, lower.back(), upper.back()});
        }
        const std::vector<RationalVector> points = all_solutions(box);
        given.side = dot(given.weights, points[random.between(0, points.size() - 1)]);
        if (random.one_in(2)) given.side += fraction(random.integer(random.between(1, 70)), random.between(1, 2));
        const Constraint result = shortened(given, lower, upper);
        for (const RationalVector &x : points) assert_int_equal(result.holds(x), given.holds(x));
        assert_true(length_of(result) <= length_of(given));
    }
}

void constraints_that_people_write_come_out_plain(void **) {
    const RationalVector zeros(3), ones(3, 1);
    assert_true(shortened({{1000001, 1000002, 999999}, DIOPH_LESS_EQUAL, 2500000}, zeros, ones) ==
                (Constraint{{1, 1, 1}, DIOPH_LESS_EQUAL, 2}));
    assert_true(shortened({{1, 1, -power(10, 30)}, DIOPH_LESS_EQUAL, 0}, zeros, {7, 8, 1}) ==
                (Constraint{{1, 1, -15}, DIOPH_LESS_EQUAL, 0}));
    const Rational third = fraction(333333333, 1000000000);
    assert_true(shortened({{third, 1 - third, 1}, DIOPH_GREATER_EQUAL, fraction(201, 2)}, zeros, {1000, 1000, 1000}) ==
                (Constraint{{1, 2, 3}, DIOPH_GREATER_EQUAL, 302}));
}

void a_large_equality_keeps_its_planted_solutions(void **) {
    Random random(2);
    const size_t n = 30;
    Constraint given{to_rationals(unrelated_weights(random, n, 3000)), DIOPH_EQUAL, 0};
    RationalVector first(n), second(n);
    for (size_t j = 1; j < n; ++j) first[j] = random.between(0, 1), second[j] = random.between(0, 1);
    given.side = dot(given.weights, first);
    given.weights[0] = given.side - dot(given.weights, second);
    second[0] = 1;
    const Constraint result = shortened(given, RationalVector(n), RationalVector(n, 1));
    assert_true(length_of(result) < 120);
    assert_true(result.holds(first) && result.holds(second));
    for (size_t j = 0; j < n; ++j) {
        first[j] = 1 - first[j];
        assert_false(result.holds(first));
    }
}

void a_bad_constraint_is_refused(void **) {
    const Context context;
    const Vector one(context, {1}), half(context, {fraction(1, 2)}), two(context, {1, 1}), out(context), side(context);
    const auto status = [&](int32_t relation, const Vector &lower, const Vector &upper, const Vector &new_side) {
        return dioph_compress_constraint(context, one, relation, Rational(1).get_mpq_t(), lower, upper, out, new_side);
    };
    assert_int_equal(status(3, one, one, side), DIOPH_ERROR_ARGUMENT);
    assert_int_equal(status(DIOPH_EQUAL, half, half, side), DIOPH_ERROR_ARGUMENT);
    assert_int_equal(status(DIOPH_EQUAL, one, two, side), DIOPH_ERROR_ARGUMENT);
    assert_int_equal(status(DIOPH_EQUAL, one, one, out), DIOPH_ERROR_ARGUMENT);
    assert_ok(status(DIOPH_EQUAL, half, one, side));
}

struct Shrunken {
    Model model;
    IntegerVector after;
    std::string notes;
};

Shrunken shrunken(const Model &model) {
    const Context context;
    const Vector before(context), after(context);
    ModelHandle handle;
    assert_ok(dioph_model_shrink(context, handle_of(context, model), handle.out(), before, after));
    Shrunken result{static_cast<dioph_model *>(handle)->model, integers_of(context, after), context.notes()};
    const IntegerVector lengths = integers_of(context, before);
    assert_int_equal(lengths.size(), model.objectives.size() + model.rows.size());
    assert_int_equal(result.after.size(), lengths.size());
    for (size_t i = 0; i < lengths.size(); ++i) assert_true(result.after[i] <= lengths[i]);
    return result;
}

// Some bounds become rows, and some are only implied by a row on a pair of variables.
Model with_hidden_bounds(Model model, Random &random) {
    for (size_t j = 0; j < model.variables.size(); ++j) {
        Variable &v = model.variables[j];
        const Rational factor = random.natural(random.between(1, 80)) + 1, upper = v.upper.value_or(0);
        if (random.one_in(4)) {
            model.rows.push_back({{{j, -factor}}, -factor * upper, std::nullopt});
            v.upper.reset();
        } else if (j > 0 && random.one_in(4)) {
            const Rational other = model.variables[0].lower.value_or(0);
            model.rows.push_back({{{0, 1}, {j, factor}}, std::nullopt, other + factor * upper});
            v.upper.reset();
        }
    }
    return model;
}

// A box a little wider than the original one, which makes a model that lost a bound fail.
Model within_box(Model model, const Model &original) {
    for (size_t j = 0; j < model.variables.size(); ++j) {
        const Variable &v = original.variables[j];
        intersect(model.variables[j].lower, model.variables[j].upper, Rational(v.lower.value_or(0) - 1),
                  Rational(v.upper.value_or(0) + 2));
    }
    return model;
}

void assert_same_optimal_points(const Model &model, const Model &other, const std::vector<RationalVector> &points) {
    const auto pinned = [&](Model m) {
        const RationalVector optima = lexicographic_optima(m, points);
        for (size_t k = 0; k < optima.size(); ++k) {
            const Rational value = optima[k] - m.objectives[k].constant;
            m.rows.push_back({m.objectives[k].terms, value, value});
        }
        return all_solutions(m);
    };
    assert_true(pinned(model) == pinned(other));
}

void a_model_keeps_its_feasible_and_optimal_points(void **) {
    Random random(3);
    for (int i = 0; i < cases(400); ++i) {
        const Model boxed = random_model(random, i % 2 == 0 ? ModelShape{4, 0, 2} : ModelShape{2, 1, 2});
        const Model given = with_hidden_bounds(boxed, random);
        const Model before = within_box(given, boxed), after = within_box(shrunken(given).model, boxed);
        const std::vector<RationalVector> points = all_solutions(before);
        assert_true(all_solutions(after) == points);
        for (size_t j = 0; j < given.variables.size(); ++j) {
            for (size_t k = 0; k < points.size() && !given.variables[j].integer; ++k) {
                for (const int sign : {1, -1}) {
                    assert_true(least_completion(before, {{j, sign}}, points[k]) ==
                                least_completion(after, {{j, sign}}, points[k]));
                }
            }
        }
        if (!points.empty()) assert_same_optimal_points(before, after, points);
    }
}

void a_big_m_falls_to_the_implied_bound(void **) {
    const Variable flow{false, 0, std::nullopt};
    Model model{{flow, flow, {true, 0, 1}}};
    model.rows = {{{{0, 1}, {2, -power(10, 30)}}, std::nullopt, 0}, {{{0, 1}, {1, 1}}, 40, 40}};
    const Shrunken result = shrunken(model);
    assert_true(dense(result.model.rows[0].terms, 3) == (RationalVector{1, 0, -40}));
    assert_true(result.model.variables[0].upper == 40);
    assert_non_null(std::strstr(result.notes.c_str(), "1 bound that the rows imply"));
}

// No row bounds a variable by itself: |x + y| <= 3 and |x - y| <= 3.
void the_relaxation_supplies_bounds(void **) {
    Model model{{{}, {}}, {{{{0, 1}, {1, 1}}, -3, 3}, {{{0, 1}, {1, -1}}, -3, 3}}};
    model.objectives.push_back({{{0, power(10, 40)}, {1, 1}}});
    assert_true(dense(shrunken(model).model.objectives[0].terms, 2) == (RationalVector{7, 1}));
}

void what_is_left_has_its_reason(void **) {
    const Integer big = power(10, 20);
    Model model{{{true, 0, std::nullopt, "open"}, {false, 0, 1, "real"}, {true, 0, 5, "small"}}};
    model.objectives.push_back({{{0, big + 1}, {2, big}}});
    model.rows.push_back({{{1, big + 1}, {2, big}}, big, 3 * big, "mixed"});
    const Shrunken result = shrunken(model);
    assert_non_null(std::strstr(result.notes.c_str(), "is left at 67 bits: variable open has no upper bound"));
    assert_non_null(std::strstr(result.notes.c_str(), "row mixed is left at 69 bits: variable real is continuous"));
}

} // namespace

int main() {
    const CMUnitTest tests[] = {
        cmocka_unit_test(a_constraint_keeps_its_solutions),
        cmocka_unit_test(constraints_that_people_write_come_out_plain),
        cmocka_unit_test(a_large_equality_keeps_its_planted_solutions),
        cmocka_unit_test(a_bad_constraint_is_refused),
        cmocka_unit_test(a_model_keeps_its_feasible_and_optimal_points),
        cmocka_unit_test(a_big_m_falls_to_the_implied_bound),
        cmocka_unit_test(the_relaxation_supplies_bounds),
        cmocka_unit_test(what_is_left_has_its_reason),
    };
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
