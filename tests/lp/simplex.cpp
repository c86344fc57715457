// The floating simplex and its exact finish, against the dense tableau.
#include "lp/simplex.hpp"

#include "lp/oracle.hpp"
#include "model/check.hpp"
#include "support/test.hpp"

namespace {

using namespace dioph;
using namespace dioph::test;

struct Shape {
    long columns, rows, per_row;
    size_t length;
    bool fractions = false;
};

Rational number(Random &random, const Shape &shape) {
    return shape.fractions && random.one_in(3) ? random.rational(shape.length) : Rational(random.integer(shape.length));
}

// Bounds around `centre` that often touch it, so that most programs are feasible and degenerate.
void surround(Random &random, const Shape &shape, const Rational &centre, Bound &lower, Bound &upper) {
    if (!random.one_in(4)) lower = centre - (random.one_in(3) ? Rational(0) : abs(number(random, shape)));
    if (!random.one_in(4)) upper = centre + (random.one_in(3) ? Rational(0) : abs(number(random, shape)));
}

Model random_lp(Random &random, const Shape &shape) {
    Model model;
    RationalVector centre, cost;
    for (long j = 0; j < shape.columns; ++j) {
        centre.push_back(number(random, shape));
        cost.push_back(random.one_in(4) ? Rational(0) : number(random, shape));
        Variable &variable = model.variables.emplace_back(Variable{.integer = false});
        surround(random, shape, centre.back(), variable.lower, variable.upper);
    }
    const bool consistent = !random.one_in(4);
    for (long i = 0; i < shape.rows; ++i) {
        Row row;
        for (long k = 0; k < shape.per_row; ++k) {
            row.terms.push_back({static_cast<size_t>(random.between(0, shape.columns - 1)), number(random, shape)});
        }
        normalize(row.terms);
        if (i > 0 && random.one_in(8)) row.terms = model.rows[random.between(0, i - 1)].terms;
        Rational value = evaluate(row.terms, centre);
        if (!consistent && random.one_in(3)) value += random.one_in(2) ? number(random, shape) : 1 / Rational(1e30);
        surround(random, shape, value, row.lower, row.upper);
        model.rows.push_back(std::move(row));
    }
    if (!random.one_in(8)) model.objectives.push_back({sparse(cost), number(random, shape), random.one_in(2)});
    return model;
}

LpSolution solve_and_check(const Model &model, Budget &budget) {
    LpSolution solution = solve_lp(model, budget);
    if (solution.status != LpStatus::infeasible) assert_true(is_feasible(model, solution.point));
    if (solution.status == LpStatus::unbounded) {
        const Objective &objective = model.objectives.front();
        assert_true(is_ray(model, solution.ray));
        assert_int_equal(sgn(evaluate(objective.terms, solution.ray)), objective.maximize ? 1 : -1);
    }
    return solution;
}

LpStatus compare(const Model &model) {
    Budget budget;
    const LpSolution solution = solve_and_check(model, budget), expected = solve_by_tableau(model);
    assert_true(solution.status == expected.status);
    assert_true(solution.value == expected.value);
    return solution.status;
}

void small_programs_agree_with_the_tableau(void **) {
    Random random(1);
    int seen[3] = {};
    for (int round = 0; round < cases(1200); ++round) {
        const Shape shape{random.between(1, 24), random.between(0, 24), random.between(1, 12),
                          static_cast<size_t>(random.between(1, 6)), random.one_in(3)};
        ++seen[static_cast<int>(compare(random_lp(random, shape)))];
    }
    for (const int count : seen) assert_true(count > 0);
}

void long_numbers_agree_with_the_tableau(void **) {
    Random random(2);
    for (int round = 0; round < cases(12); ++round) {
        for (const size_t length : {31, 53, 63, 64, 400}) compare(random_lp(random, {12, 12, 4, length}));
        compare(random_lp(random, {12, 11, 2, 1329}));
    }
}

void rows_and_columns_of_any_scale(void **) {
    Random random(3);
    for (int round = 0; round < cases(40); ++round) {
        Model model = random_lp(random, {13, 11, 4, 4});
        const Rational factor = fraction(power(10, random.between(0, 400)), power(10, random.between(0, 400)));
        for (Row &row : model.rows) {
            if (!row.terms.empty() && random.one_in(4)) row.terms.back().value *= factor;
        }
        compare(model);
    }
}

// Entries that vanish modulo the first prime make regular bases look singular.
void multiples_of_the_lifting_prime(void **) {
    Random random(4);
    for (int round = 0; round < cases(40); ++round) {
        Model model = random_lp(random, {12, 12, 4, 3});
        for (Row &row : model.rows) {
            for (Term &term : row.terms) term.value *= 2'147'483'629;
            if (row.lower) *row.lower *= 2'147'483'629;
            if (row.upper) *row.upper *= 2'147'483'629;
        }
        compare(model);
    }
}

void the_exact_finish_takes_any_hint(void **) {
    Random random(5);
    for (int round = 0; round < cases(400); ++round) {
        const Model model = random_lp(random, {random.between(1, 9), random.between(0, 9), 4, 2});
        const LpSolution expected = solve_by_tableau(model);
        Budget budget;
        const lp::ScaledProgram scaled = lp::program_of(model, false, budget);
        lp::Hint hint{lp::Basis(model.variables.size() + model.rows.size()), random.between(0, 20)};
        for (lp::Place &place : hint.basis) place = static_cast<lp::Place>(random.between(0, 3));
        const lp::ExactSolution found = lp::finish_exactly(scaled.program, scaled.program.bounds, hint, {}, budget);
        assert_int_equal(static_cast<int>(found.outcome), static_cast<int>(expected.status));
        if (expected.status != LpStatus::optimal || model.objectives.empty()) continue;
        const Rational cost = lp::cost_of(scaled.program, found.point);
        assert_true(scaled.cost_unit * cost + model.objectives[0].constant == expected.value);
        for (const int above : {0, 1}) {
            const Rational limit = cost + above / Rational(1e40);
            const auto again = lp::finish_exactly(scaled.program, scaled.program.bounds, hint, limit, budget);
            assert_true(again.outcome == (above == 0 ? lp::Outcome::cut_off : lp::Outcome::optimal));
        }
    }
}

// These go through the sparse factors. Doubles must do nearly all of the work.
void large_sparse_programs_need_few_exact_pivots(void **) {
    Random random(6);
    for (int round = 0; round < cases(6); ++round) {
        Model model = random_lp(random, {random.between(400, 600), random.between(400, 500), 4, 3});
        for (Variable &variable : model.variables) intersect(variable.lower, variable.upper, -100, 100);
        Budget floating, exact;
        const lp::ScaledProgram scaled = lp::program_of(model, false, floating);
        assert_false(lp::scaled_from(lp::image_of(scaled.program, floating), floating).dense);
        const auto guess = guess_lp_point(model, floating);
        const LpSolution solution = solve_and_check(model, exact);
        if (solution.status != LpStatus::optimal) continue;
        assert_true(guess.has_value());
        assert_true(exact.counters.pivots <= floating.counters.pivots + 10);
        for (size_t j = 0; j < guess->size(); ++j) assert_true(abs(solution.point[j] - (*guess)[j]) < 1e-4);
    }
}

void images_enclose_their_bounds(void **) {
    Random random(7);
    for (int round = 0; round < cases(3000); ++round) {
        const Integer x = random.integer(random.between(0, random.one_in(2) ? 70 : 700));
        const size_t shift = random.one_in(2) ? 0 : random.between(0, 700);
        const lp::Interval range = lp::interval_of({x, x}, shift);
        const Rational exact = fraction(x, power_of_two(shift));
        assert_true(range.lower == -lp::infinity || range.lower <= exact);
        assert_true(range.upper == lp::infinity || range.upper >= exact);
        if (shift == 0 && bits(x) <= 52) assert_true(range.lower == range.upper);
    }
}

} // namespace

int main() {
    const CMUnitTest tests[] = {
        cmocka_unit_test(small_programs_agree_with_the_tableau),
        cmocka_unit_test(long_numbers_agree_with_the_tableau),
        cmocka_unit_test(rows_and_columns_of_any_scale),
        cmocka_unit_test(multiples_of_the_lifting_prime),
        cmocka_unit_test(the_exact_finish_takes_any_hint),
        cmocka_unit_test(large_sparse_programs_need_few_exact_pivots),
        cmocka_unit_test(images_enclose_their_bounds),
    };
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
