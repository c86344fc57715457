// The ball engine against exhaustive search, on small models with awkward numbers.
#include "solver/ball/harness.hpp"

using namespace dioph;
using namespace dioph::test;

namespace {

// In sorted order.
std::vector<RationalVector> all_solutions(const Model &model) {
    std::vector<RationalVector> solutions;
    RationalVector x;
    for (const Variable &variable : model.variables) x.push_back(*variable.lower);
    const auto holds = [&](const Row &row) {
        const Rational value = evaluate(row.terms, x);
        return (!row.lower || *row.lower <= value) && (!row.upper || value <= *row.upper);
    };
    for (;;) {
        if (std::all_of(model.rows.begin(), model.rows.end(), holds)) solutions.push_back(x);
        size_t j = x.size();
        for (; j > 0 && x[j - 1] == *model.variables[j - 1].upper; --j) x[j - 1] = *model.variables[j - 1].lower;
        if (j == 0) return solutions;
        x[j - 1] += 1;
    }
}

// Small entries, or entries that differ by little from multiples of a number where some type runs out.
RationalVector awkward_row(Random &random, size_t n) {
    const Integer units[] = {0, 0, 0, power_of_two(53), power_of_two(63), power(10, 30), power(10, 400)};
    const Integer &unit = units[random.between(0, 6)];
    const size_t noise = random.one_in(4) && unit != 0 ? bits(unit) : random.between(1, 4);
    const Integer denominator = random.one_in(4) ? power(10, 30) : Integer(random.between(1, 3));
    RationalVector row(n);
    for (Rational &entry : row) {
        if (!random.one_in(4)) entry = fraction(unit * random.between(-2, 2) + random.integer(noise), denominator);
    }
    return row;
}

// The sides pass through points of the box, or miss them by 10^-30.
Model awkward_model(Random &random) {
    const size_t n = random.between(1, 7);
    Model model;
    for (size_t j = 0; j < n; ++j) {
        const long lower = random.between(-3, 3), width = random.one_in(10) ? 0 : random.between(1, n < 4 ? 9 : 2);
        model.variables.push_back({true, Rational(lower), Rational(lower + width)});
    }
    const auto any_point = [&] {
        RationalVector x;
        for (const Variable &v : model.variables) {
            x.emplace_back(random.between(v.lower->get_num().get_si(), v.upper->get_num().get_si()));
        }
        return x;
    };
    const RationalVector planted = any_point();
    const Rational hair = fraction(1, power(10, 30));
    for (long rows = random.between(0, 4); rows > 0; --rows) {
        const RationalVector row = awkward_row(random, n);
        const Rational here = dot(row, planted), there = random.one_in(3) ? here : dot(row, any_point());
        Bound lower = std::min(here, there), upper = std::max(here, there);
        if (random.one_in(4)) *lower += hair * random.between(-1, 1);
        if (random.one_in(4)) *upper += hair * random.between(-1, 1);
        if (random.one_in(5)) (random.one_in(2) ? lower : upper).reset();
        model.rows.push_back({sparse(row), lower, upper});
        if (random.one_in(6)) model.rows.push_back(Row(model.rows.back()));
    }
    return model;
}

void check_every_goal(Model model, Random &random, Random *disturbance, Outcome &seen) {
    const std::vector<RationalVector> solutions = all_solutions(model);
    const Outcome all = solve_by_ball(model, Goal::all, disturbance);
    const Outcome count = solve_by_ball(model, Goal::count, disturbance);
    const Outcome any = solve_by_ball(model, Goal::any, disturbance);
    assert_int_equal(all.declined + count.declined + any.declined, 0);
    assert_true(all.points == solutions);
    assert_true(count.total() == solutions.size());
    assert_int_equal(any.points.size(), solutions.empty() ? 0 : 1);
    seen.pieces += all.pieces + count.pieces;
    seen.stops += all.stops + count.stops;

    model.objectives.push_back({sparse(awkward_row(random, model.variables.size())), 7});
    const Outcome best = solve_by_ball(model, Goal::best, disturbance);
    assert_int_equal(best.declined, 0);
    assert_int_equal(best.points.empty(), solutions.empty());
    for (const RationalVector &x : solutions) {
        assert_true(evaluate(model.objectives[0], best.points.back()) <= evaluate(model.objectives[0], x));
    }
}

void every_goal_matches_exhaustive_search(void **) {
    Random random(1);
    Outcome seen;
    for (int c = 0; c < cases(400); ++c) check_every_goal(awkward_model(random), random, nullptr, seen);
    assert_int_equal(seen.pieces, 0);
}

void pieces_and_stops_lose_and_repeat_nothing(void **) {
    Random random(2), disturbance(3);
    Outcome seen;
    for (int c = 0; c < cases(150); ++c) check_every_goal(awkward_model(random), random, &disturbance, seen);
    assert_true(cases(150) < 50 || (seen.pieces > 0 && seen.stops > 0));
}

void a_disguise_keeps_the_count(void **) {
    Random random(4);
    for (int c = 0; c < cases(150); ++c) {
        const Model model = awkward_model(random);
        const Outcome outcome = solve_by_ball(disguised(model, random, random.between(1, 70)), Goal::count);
        assert_int_equal(outcome.declined, 0);
        assert_true(outcome.total() == all_solutions(model).size());
    }
}

// Every point of {0, 1}^n lies on the sphere itself, and so does each corner of a wider box.
void corners_are_kept(void **) {
    for (size_t n = 0; n <= 14; ++n) assert_true(solve_by_ball(box_model(n, 0, 1), Goal::count).total() == 1 << n);
    for (const long width : {1L, 2L, 1000L, 1L << 20}) {
        for (const size_t n : {2, 3, 9, 30}) {
            Model model = box_model(n, 0, width);
            add_row(model, IntegerVector(n, 1), Rational(width * long(n)), Rational(width * long(n)));
            const Outcome outcome = solve_by_ball(model, Goal::all);
            assert_true(outcome.declined > 0 ? width > 2 : outcome.total() == 1);
        }
    }
}

void long_lines_are_counted_whole(void **) {
    Model model = box_model(2, 0, 99);
    model.variables[0].upper = Rational(999'999'999);
    const Outcome outcome = solve_by_ball(model, Goal::count);
    assert_true(outcome.counted == power(10, 11));
    assert_true(outcome.nodes <= 200);
}

void unsuitable_models_are_declined(void **) {
    const auto declines = [](const Model &model, Goal goal) {
        const Outcome outcome = solve_by_ball(model, goal);
        return outcome.declined == 1 && outcome.total() == 0 && outcome.nodes == 0;
    };
    Model continuous = box_model(2, 0, 1), open = box_model(2, 0, 1), strip;
    continuous.variables[1].integer = false;
    open.variables[0].upper.reset();
    strip.variables.resize(2);
    add_row(strip, {1, 2}, Rational(0), Rational(5));
    add_row(strip, {2, 4}, Rational(1), Rational(7));
    for (const Model &model : {continuous, open, strip}) assert_true(declines(model, Goal::any));
    for (const Goal goal : {Goal::all, Goal::count}) {
        assert_true(declines(box_model(60, 0, 1), goal));
        assert_true(declines(box_model(3, 0, 1L << 60), goal));
    }
}

} // namespace

int main() {
    const CMUnitTest tests[] = {
        cmocka_unit_test(every_goal_matches_exhaustive_search),
        cmocka_unit_test(pieces_and_stops_lose_and_repeat_nothing),
        cmocka_unit_test(a_disguise_keeps_the_count),
        cmocka_unit_test(corners_are_kept),
        cmocka_unit_test(long_lines_are_counted_whole),
        cmocka_unit_test(unsuitable_models_are_declined),
    };
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
