// Pausing, saving, splitting and merging, in any order, give the answers of exhaustive search.
#include <cstring>
#include <new>

#include "search/searching.hpp"

using namespace dioph;
using namespace dioph::test;

namespace {

// Treats a search and its parts in seeded random ways.
class Juggler {
  public:
    Juggler(Context &context, const Problem &problem, bool listing, Random &random)
        : listener{context}, context_(context), problem_(problem), listing_(listing), random_(random) {}

    // A few steps. Parts that it splits off come back, finished or not.
    void juggle(SearchHandle &search, int depth) {
        if (random_.one_in(2)) run_briefly(search);
        if (random_.one_in(2)) search = problem_.reloaded(search);
        std::vector<SearchHandle> out;
        for (long k = depth == 0 ? 0 : random_.between(0, 3); k > 0; --k) {
            if (SearchHandle part = problem_.split(search); part != nullptr) out.push_back(std::move(part));
        }
        run_briefly(search);
        for (SearchHandle &part : out) {
            juggle(part, depth - 1);
            assert_ok(dioph_search_merge(context_, search, part));
            ++merged;
        }
    }

    Listener listener;
    int merged = 0, stops = 0;

  private:
    void run_briefly(dioph_search *search) {
        slice_ += slice_ / 8;
        context_.set(DIOPH_OPTION_WORK_LIMIT, random_.between(1, slice_));
        context_.set(DIOPH_OPTION_SOLUTION_LIMIT, listing_ && random_.one_in(3) ? random_.between(1, 20) : 0);
        const dioph_status status = dioph_search_run(context_, search, listing_ ? Listener::keep : nullptr, &listener);
        if (status != DIOPH_OK && status != DIOPH_STOPPED) fail_msg("%s", context_.message().c_str());
        stops += status == DIOPH_STOPPED ? 1 : 0;
        context_.set(DIOPH_OPTION_WORK_LIMIT, 0);
        context_.set(DIOPH_OPTION_SOLUTION_LIMIT, 0);
    }

    Context &context_;
    const Problem &problem_;
    bool listing_;
    Random &random_;
    long slice_ = 20'000;
};

void any_order_of_calls_gives_the_exhaustive_answer(void **) {
    Random random(71);
    std::vector<Context> contexts = every_method();
    int merged = 0, stops = 0;
    for (int i = 0; i < cases(450); ++i) {
        Context &context = contexts[i % contexts.size()];
        const int32_t task = i % 3;
        const bool listing = task == DIOPH_TASK_ENUMERATE && i % 2 == 0;
        const Expected expected(random_model(random, {4, i % 4 == 0 ? 1 : 0, 2}), task);
        const Problem problem(context, expected.model, task);
        Juggler juggler(context, problem, listing, random);
        SearchHandle search = problem.fresh();
        while (problem.answer(search).outcome == DIOPH_OUTCOME_LIMIT) juggler.juggle(search, 2);
        expected.check(problem.answer(search));
        expected.check(problem.answer(problem.reloaded(search)));
        if (listing) expected.check_listed(juggler.listener.points);
        merged += juggler.merged;
        stops += juggler.stops;
    }
    assert_true(merged > cases(200) && stops > cases(200));
}

// Large enough for the engines of the method `auto` to be stopped and divided in their own trees.
void larger_models_keep_their_answers(void **) {
    Random random(72);
    Context context;
    for (int i = 0; i < cases(4); ++i) {
        Model model = market_split(random, 3, 22);
        IntegerVector cost;
        for (size_t j = 0; j < model.variables.size(); ++j) cost.push_back(random.integer(8));
        model.objectives = {{sparse(cost)}};
        const bool counting = i % 2 == 0;
        const Answer unbroken = counting ? enumerated(context, model, false) : solved(context, model);
        const Problem problem(context, model, counting ? DIOPH_TASK_ENUMERATE : DIOPH_TASK_SOLVE);
        Juggler juggler(context, problem, false, random);
        SearchHandle search = problem.fresh();
        while (problem.answer(search).outcome == DIOPH_OUTCOME_LIMIT) juggler.juggle(search, 1);
        const Answer answer = problem.answer(search);
        assert_true(answer.outcome == unbroken.outcome && answer.count == unbroken.count);
        assert_true(counting || answer.objectives == unbroken.objectives);
    }
}

Model cube_of_1000() { return {{{true, 0, 9}, {true, 0, 9}, {true, 0, 9}}}; }

void a_part_counts_once(void **) {
    Context context;
    context.set(DIOPH_OPTION_METHOD, DIOPH_METHOD_LENSTRA);
    const Problem problem(context, cube_of_1000(), DIOPH_TASK_ENUMERATE);
    const SearchHandle search = problem.fresh(), twin = problem.fresh();
    const SearchHandle part = problem.split(search), twins_part = problem.split(twin);
    const SearchHandle part_of_part = problem.split(part), resumed = problem.reloaded(search);
    assert_true(part_of_part != nullptr);
    assert_ok(dioph_search_run(context, part, nullptr, nullptr));
    assert_ok(dioph_search_run(context, search, nullptr, nullptr));
    assert_int_equal(problem.answer(search).outcome, DIOPH_OUTCOME_LIMIT);
    assert_true(problem.split(search) == nullptr);

    for (const SearchHandle *stranger : {&twins_part, &part_of_part, &search, &twin}) {
        assert_int_equal(dioph_search_merge(context, search, *stranger), DIOPH_ERROR_ARGUMENT);
    }
    assert_int_equal(dioph_search_merge(context, resumed, part), DIOPH_ERROR_ARGUMENT);
    assert_ok(dioph_search_merge(context, search, part));
    assert_int_equal(dioph_search_merge(context, search, part), DIOPH_ERROR_ARGUMENT);
    assert_non_null(strstr(dioph_context_message(context), "not out"));

    // Neither the part of the part nor, for the resumed search, the part ever came back.
    for (const SearchHandle *whole : {&search, &resumed}) {
        assert_ok(dioph_search_run(context, *whole, nullptr, nullptr));
        assert_true(problem.answer(*whole).count == RationalVector{1000});
    }
}

void the_bound_covers_parts_that_are_out(void **) {
    Random random(73);
    Context context;
    context.set(DIOPH_OPTION_METHOD, DIOPH_METHOD_LENSTRA);
    int open = 0;
    for (int i = 0; i < std::max(300, cases(300)); ++i) {
        const Expected expected(random_model(random, {5, 0, 1}), DIOPH_TASK_SOLVE);
        if (expected.optima.empty()) continue;
        const Problem problem(context, expected.model, DIOPH_TASK_SOLVE);
        const SearchHandle search = problem.fresh(), part = problem.split(search);
        if (part == nullptr) continue;
        assert_ok(dioph_search_run(context, search, nullptr, nullptr));
        const Answer answer = problem.answer(search);
        const int sign = expected.model.objectives[0].maximize ? -1 : 1;
        assert_int_equal(answer.outcome, DIOPH_OUTCOME_LIMIT);
        assert_true(sign * answer.bounds.at(0) <= sign * expected.optima[0]);
        assert_true(problem.answer(part).bounds.empty());
        ++open;
    }
    assert_true(open > 0);
}

void an_unbounded_search_keeps_its_ray(void **) {
    Context context;
    // Minimise -x with 7x - 11y = 1 and x >= 0.
    const Model model{{{true, 0}, {}}, {{{{0, 7}, {1, -11}}, 1, 1}}, {{{{0, -1}}}}};
    for (const int32_t task : {DIOPH_TASK_SOLVE, DIOPH_TASK_ENUMERATE}) {
        const Problem problem(context, model, task);
        const SearchHandle search = problem.fresh();
        assert_ok(dioph_search_run(context, search, nullptr, nullptr));
        const Answer answer = problem.answer(problem.reloaded(search));
        assert_true(answer.outcome == DIOPH_OUTCOME_UNBOUNDED && is_ray(model, answer.ray) && answer.ray[0] > 0);
    }
}

void a_failed_run_changes_nothing(void **) {
    Context context;
    const Problem problem(context, cube_of_1000(), DIOPH_TASK_ENUMERATE);
    const SearchHandle search = problem.fresh();
    context.set(DIOPH_OPTION_SOLUTION_LIMIT, 10);
    assert_int_equal(dioph_search_run(context, search, nullptr, nullptr), DIOPH_STOPPED);
    assert_string_equal(dioph_context_message(context), "the solution limit was reached");
    const std::string before = problem.saved(search);
    const dioph_solution_callback throwing = [](void *, const dioph_vector *) -> int32_t { throw std::bad_alloc(); };
    assert_int_equal(dioph_search_run(context, search, throwing, nullptr), DIOPH_ERROR_MEMORY);
    dioph_context_cancel(context);
    assert_true(problem.saved(search) == before && problem.answer(search).count == RationalVector{10});
}

} // namespace

int main() {
    const CMUnitTest tests[] = {
        cmocka_unit_test(any_order_of_calls_gives_the_exhaustive_answer),
        cmocka_unit_test(larger_models_keep_their_answers),
        cmocka_unit_test(a_part_counts_once),
        cmocka_unit_test(the_bound_covers_parts_that_are_out),
        cmocka_unit_test(an_unbounded_search_keeps_its_ray),
        cmocka_unit_test(a_failed_run_changes_nothing),
    };
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
