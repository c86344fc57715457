// Branch and bound against exhaustive search: every goal, with each technique forced on, with pieces given away, and
// with stops at random points.
#include <set>

#include "solver/branch/branch.hpp"
#include "solver/branch/models.hpp"

namespace {

using namespace dioph;
using namespace dioph::test;
using branch::Settings;

// Plays the search: it runs the engine on the model, and then on each piece that the engine gives away.
class Driver : public Sink {
  public:
    Driver(const Case &made, Goal goal, Random &random) : made_(made), goal_(goal), random_(random) {}

    void run(const Settings &settings, bool shares, bool stops) {
        shares_ = shares;
        waiting_ = {made_.model};
        if (goal_ != Goal::best) waiting_[0].objectives.clear();
        for (long allowance = 2000; !waiting_.empty() && !satisfied_; allowance += allowance / 8) {
            model_ = std::move(waiting_.back());
            waiting_.pop_back();
            Budget budget;
            budget_ = stops ? &budget : nullptr;
            allowance = std::min(allowance, 1L << 30);
            if (stops) budget.limits.work = random_.between(1, 30 * allowance);
            if (stops && random_.one_in(4)) budget.limits.nodes = random_.between(1, 9);
            const size_t before = events_;
            try {
                branch::search(model_, goal_, *this, budget, settings);
            } catch (const Stopped &) {
                assert_true(goal_ == Goal::best || goal_ == Goal::any || events_ == before);
                waiting_.push_back(model_);
            }
        }
    }

    bool found(const RationalVector &point) override {
        ++events_;
        assert_false(satisfied_);
        assert_true(is_feasible(model_, point));
        IntegerVector values;
        for (size_t j = 0; j < made_.integers; ++j) values.push_back(point[j].get_num());
        assert_true(values.empty() || made_.answers.contains(values));
        if (goal_ == Goal::best) {
            const Rational value = evaluate(model_.objectives[0], point);
            assert_true(!best || value < *best);
            best = value;
        } else {
            assert_true(seen_.insert(values).second);
        }
        ++total;
        if (budget_ != nullptr && random_.one_in(10)) budget_->request_stop("paused");
        satisfied_ = goal_ == Goal::any;
        return !satisfied_;
    }
    void counted(const Integer &solutions) override {
        ++events_;
        assert_true(goal_ == Goal::count);
        total += solutions;
    }
    const Bound &cutoff() override { return best; }
    bool wants_work() override { return shares_ && random_.one_in(3); }
    void give(Piece piece) override {
        ++events_;
        Model part = model_;
        for (Row &row : piece.rows()) part.rows.push_back(std::move(row));
        if (piece.bound) check_bound(part, *piece.bound);
        waiting_.push_back(std::move(part));
    }
    void report(double share_done, double) override { assert_true(share_done >= 0 && share_done < 1.001); }

    Bound best;
    Integer total;

  private:
    // Only points below the cutoff are bounded.
    void check_bound(const Model &part, const Rational &bound) const {
        for (const auto &[values, value] : made_.answers) {
            if (value >= bound || (best && value >= *best)) continue;
            Model fixed = part;
            for (size_t j = 0; j < values.size(); ++j) fixed.variables[j].lower = fixed.variables[j].upper = values[j];
            const LpSolution solution = solve_by_tableau(fixed);
            assert_true(solution.status == LpStatus::infeasible || solution.value >= bound ||
                        (best && solution.value >= *best));
        }
    }

    const Case &made_;
    Goal goal_;
    Random &random_;
    Model model_;
    std::vector<Model> waiting_;
    std::set<IntegerVector> seen_;
    Budget *budget_ = nullptr;
    size_t events_ = 0;
    bool shares_ = false, satisfied_ = false;
};

void check_goal(const Case &made, Goal goal, const Settings &settings, Random &random) {
    Driver driver(made, goal, random);
    Bound least;
    for (const auto &answer : made.answers) least = least ? std::min(*least, answer.second) : answer.second;
    // A cutoff a hair above the optimum leaves no room for a bound that errs.
    if (goal == Goal::best && least && random.one_in(3)) driver.best = *least + fraction(1, power(10, 40));
    driver.run(settings, random.one_in(3), random.one_in(3));
    if (goal == Goal::best) assert_true(driver.best == least);
    if (goal == Goal::any) assert_true(driver.total == (least ? 1 : 0));
    if (goal == Goal::all || goal == Goal::count) assert_true(driver.total == made.answers.size());
}

void check(const Case &made, Random &random) {
    const Settings eager{.plain_work = 0, .eager = true};
    const Settings cramped{.plain_work = static_cast<uint64_t>(random.between(0, 20'000)),
                           .tree_bytes = 2000,
                           .snapshot_bytes = static_cast<size_t>(random.between(0, 8000)),
                           .free_depth = 1,
                           .eager = random.one_in(2)};
    for (const Goal goal : {Goal::best, Goal::any, Goal::all, Goal::count}) {
        for (const Settings &settings : {Settings{}, eager, cramped}) check_goal(made, goal, settings, random);
        if (random.one_in(4)) check_goal(made, goal, {.free_depth = 2, .floating = false}, random);
    }
}

void check_family(uint64_t seed, int count, const Family &family) {
    Random random(seed);
    for (int round = 0; round < cases(count); ++round) check(random_case(random, family), random);
}

void binary_models(void **) { check_family(1, 150, {.integers = 10, .rows = 8, .width = 1}); }
void general_integer_models(void **) { check_family(2, 150, {.integers = 5, .rows = 6, .width = 5}); }
void mixed_models(void **) { check_family(3, 150, {.integers = 6, .continuous = 4, .rows = 7}); }
void models_past_the_exact_tableau(void **) {
    check_family(4, 15, {.integers = 7, .continuous = 10, .rows = 18, .width = 1});
}

void widths_of_ten_to_the_minus_thirty(void **) {
    check_family(5, 80, {.integers = 6, .rows = 5, .thin = true});
    check_family(6, 80, {.integers = 5, .continuous = 3, .rows = 7, .thin = true});
}

void coefficients_at_the_ends_of_machine_types(void **) {
    for (const Integer &magnitude : {power_of_two(30), power_of_two(52), power_of_two(53), power_of_two(63)}) {
        check_family(bits(magnitude), 40, {.integers = 6, .rows = 5, .magnitude = magnitude});
        check_family(bits(magnitude), 15, {.integers = 5, .continuous = 2, .rows = 5, .magnitude = magnitude});
    }
    check_family(7, 30, {.integers = 6, .rows = 4, .magnitude = power(10, 400)});
    check_family(8, 8, {.integers = 4, .continuous = 2, .rows = 4, .magnitude = power(10, 400)});
}

// The variables are free, bounded only by the rows together, and often far from the origin.
void unimodular_disguises(void **) {
    Random random(9);
    for (int round = 0; round < cases(120); ++round) {
        Case made = random_case(random, {.integers = 5, .continuous = round % 2 * 2, .rows = 4, .width = 3});
        const size_t far = random.one_in(2) ? 0 : random.one_in(2) ? 53 : 1400;
        for (size_t k = 0; k < 2 * made.integers; ++k) {
            const size_t a = k % made.integers, b = (a + random.between(1, 2)) % made.integers;
            disguise(made, a, b, random.between(-1, 1), random.integer(far));
        }
        check(made, random);
    }
}

// One variable is spread over a range that doubles cannot hold.
void ranges_past_doubles(void **) {
    Random random(10);
    for (int round = 0; round < cases(40); ++round) {
        Case made = random_case(random, {.integers = 3, .continuous = round % 2, .rows = 3});
        disguise(made, 0, 1, power_of_two(random.between(45, 70)) + 1, 0);
        check(made, random);
    }
}

// Too many assignments to list, but a knapsack with side rows that follow from it still has a known optimum.
// The trees are deep enough for the simplex to shrink, and with `padding` the model is sparse enough for LU factors.
void check_knapsack(Random &random, size_t padding) {
    constexpr size_t items = 36;
    constexpr long capacity = 1200;
    Model model{.variables = {items, {true, 0, 1}}, .rows = {{.upper = capacity}}, .objectives = {{}}};
    std::vector<long> most(capacity + 1), weights;
    for (size_t j = 0; j < items; ++j) {
        const long weight = weights.emplace_back(random.between(40, 200)), profit = weight + random.between(10, 16);
        model.rows[0].terms.push_back({j, weight});
        model.objectives[0].terms.push_back({j, -profit});
        for (long room = capacity; room >= weight; --room)
            most[room] = std::max(most[room], most[room - weight] + profit);
    }
    for (int i = 0; i < 12; ++i) {
        Row &row = model.rows.emplace_back(Row{.upper = capacity});
        for (size_t j = 0; j < items; ++j) {
            if (random.one_in(1 + i % 4)) row.terms.push_back({j, weights[j] - random.between(0, 2)});
        }
    }
    for (size_t k = items; k < items + padding; ++k) {
        model.variables.push_back({false, 0, 50});
        model.rows.push_back({{{k % items, -3}, {k - (k > items ? 1 : 0), 1}, {k, 2}}, 1, 40});
        normalize(model.rows.back().terms);
    }
    const Case made{.model = model};
    for (const Settings &settings : {Settings{}, Settings{.plain_work = UINT64_MAX, .snapshot_bytes = 30'000}}) {
        Driver driver(made, Goal::best, random);
        driver.run(settings, false, false);
        assert_true(driver.best == Rational(-most[capacity]));
    }
}

void knapsacks_agree_with_dynamic_programming(void **) {
    Random random(12);
    for (int round = 0; round < cases(20); ++round) check_knapsack(random, round % 10 == 0 ? 300 : 0);
}

void boxes_are_counted_without_visiting_their_points(void **) {
    for (const Integer &side : {power(10, 9), power(10, 40)}) {
        Case made;
        made.model.variables = {{true, 0, side}, {true, 0, 3}};
        made.model.rows = {{.terms = {{0, 3}, {1, 7}}, .upper = 3 * side}};
        Random random(11);
        Driver driver(made, Goal::count, random);
        driver.run({}, false, false);
        assert_true(driver.total == 4 * (side + 1) - (0 + 3 + 5 + 7));
    }
}

} // namespace

int main() {
    const CMUnitTest tests[] = {
        cmocka_unit_test(binary_models),
        cmocka_unit_test(general_integer_models),
        cmocka_unit_test(mixed_models),
        cmocka_unit_test(models_past_the_exact_tableau),
        cmocka_unit_test(widths_of_ten_to_the_minus_thirty),
        cmocka_unit_test(coefficients_at_the_ends_of_machine_types),
        cmocka_unit_test(unimodular_disguises),
        cmocka_unit_test(ranges_past_doubles),
        cmocka_unit_test(knapsacks_agree_with_dynamic_programming),
        cmocka_unit_test(boxes_are_counted_without_visiting_their_points),
    };
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
