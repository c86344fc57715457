// A search on several threads gives the same answers, and keeps the promises of the header.
#include <pthread.h>

#include <atomic>
#include <cfenv>
#include <cmath>
#include <thread>

#include "abi/solve.hpp"
#include "search/searching.hpp"

using namespace dioph;
using namespace dioph::test;

namespace {

// GMP's allocator shows which threads work.
const std::thread::id test_thread = std::this_thread::get_id();
std::atomic<bool> helper_seen, helper_rounded_wrongly;

void *watching_allocate(size_t size) {
    if (std::this_thread::get_id() != test_thread) {
        helper_seen.store(true, std::memory_order_relaxed);
        if (std::fegetround() != FE_TONEAREST) helper_rounded_wrongly = true;
    }
    return std::malloc(size);
}

// With no patience, even a tiny search is shared out at every chance.
RunOptions eager(size_t threads, Method method) {
    RunOptions options;
    options.solver.method = method;
    options.threads = threads;
    options.patience = 0;
    return options;
}

void tiny_models_give_the_exhaustive_answer(void **) {
    Random random(75);
    Context context;
    helper_seen = false;
    for (int i = 0; i < cases(400); ++i) {
        const Expected expected(random_model(random, {5, i % 5 == 0 ? 1 : 0, 2}), i % 3);
        Search search{std::make_shared<const Model>(expected.model), static_cast<Task>(expected.task)};
        RunOptions options = eager(2, static_cast<Method>(random.between(0, 2)));
        std::vector<RationalVector> listed;
        bool elsewhere = false;
        if (search.task == Task::enumerate && i % 2 == 0) {
            options.on_solution = [&](const RationalVector &point) {
                elsewhere = elsewhere || std::this_thread::get_id() != test_thread;
                listed.push_back(point);
                return !random.one_in(100);
            };
        }
        for (uint64_t work = random.one_in(2) ? 0 : 30'000; !search.finished; work += work / 2) {
            options.threads = random.between(2, 5);
            Budget budget({HUGE_VAL, work}, {});
            run_search(search, options, budget);
        }
        const dioph_result result(result_of(search));
        expected.check(answer_of(context, &result));
        if (options.on_solution) expected.check_listed(listed);
        assert_false(elsewhere);
    }
    assert_true(helper_seen);
}

void larger_models_agree_with_one_thread(void **) {
    Random random(76);
    for (int i = 0; i < cases(6); ++i) {
        Model model = market_split(random, 3, 22);
        IntegerVector cost;
        for (size_t j = 0; j < model.variables.size(); ++j) cost.push_back(random.integer(8));
        if (i % 3 != 0) model.objectives = {{sparse(cost)}};
        if (i % 3 == 2) model.rows[0].lower = model.rows[1].lower = model.rows[2].lower = std::nullopt;
        std::vector<Result> results;
        for (const size_t threads : {1, 4}) {
            Search search{std::make_shared<const Model>(model), i % 3 == 0 ? Task::enumerate : Task::solve};
            Budget budget;
            run_search(search, eager(threads, Method::automatic), budget);
            results.push_back(result_of(search));
        }
        assert_true(results[0].outcome == results[1].outcome && results[0].outcome != Outcome::limit);
        assert_true(results[0].count == results[1].count && results[0].bounds == results[1].bounds);
    }
}

// 10^12 solutions, for searches that only a limit ends.
Model endless() { return {std::vector<Variable>(4, {true, 0, 999})}; }

Context with_threads(int64_t threads) {
    Context context;
    context.set(DIOPH_OPTION_THREADS, threads);
    context.set(DIOPH_OPTION_METHOD, DIOPH_METHOD_LENSTRA);
    helper_seen = false;
    return context;
}

// Runs until a callback or a limit ends it.
dioph_status list_endlessly(Context &context, dioph_solution_callback callback, void *user = nullptr) {
    const Problem problem(context, endless(), DIOPH_TASK_ENUMERATE);
    return dioph_search_run(context, problem.fresh(), callback, user);
}

void a_small_model_starts_no_thread(void **) {
    Context context = with_threads(8);
    assert_true(enumerated(context, {{{true, 0, 4}, {true, 0, 4}}}, true).listed.size() == 25);
    assert_false(helper_seen);
}

void a_cap_on_solutions_is_exact(void **) {
    Context context = with_threads(4);
    context.set(DIOPH_OPTION_SOLUTION_LIMIT, 5000);
    Answer answer = enumerated(context, endless(), true);
    std::sort(answer.listed.begin(), answer.listed.end());
    assert_true(std::adjacent_find(answer.listed.begin(), answer.listed.end()) == answer.listed.end());
    assert_true(answer.listed.size() == 5000 && answer.count == RationalVector{5000} && helper_seen);
}

void limits_and_counters_cover_all_threads(void **) {
    Context context = with_threads(4);
    constexpr int64_t nodes = 8000;
    context.set(DIOPH_OPTION_NODE_LIMIT, nodes);
    const Answer answer = enumerated(context, endless(), true);
    const int64_t visited = context.counter(DIOPH_COUNTER_NODES), work = context.counter(DIOPH_COUNTER_WORK);
    // Each solution is a node of this method, whichever thread finds it.
    assert_true(helper_seen && answer.count[0] <= visited && visited >= nodes && visited < nodes * 5 / 4);
    assert_string_equal(dioph_context_notes(context), "the node limit was reached\n");

    context.set(DIOPH_OPTION_NODE_LIMIT, 0);
    context.set(DIOPH_OPTION_WORK_LIMIT, work);
    assert_int_equal(enumerated(context, endless(), true).outcome, DIOPH_OUTCOME_LIMIT);
    assert_in_range(context.counter(DIOPH_COUNTER_WORK), work, work * 5 / 4);
}

void cancel_and_progress_stop_all_threads(void **) {
    const dioph_solution_callback ignore = [](void *, const dioph_vector *) { return 0; };
    Context context = with_threads(3);
    std::thread canceller([&] {
        while (!helper_seen) std::this_thread::sleep_for(std::chrono::milliseconds(1));
        dioph_context_cancel(context);
    });
    const dioph_status status = list_endlessly(context, ignore);
    canceller.join();
    assert_true(status == DIOPH_STOPPED && context.message() == "cancelled");

    context = with_threads(3);
    bool elsewhere = false;
    const dioph_progress_callback stop_once_shared = [](void *user, const dioph_context *) -> int32_t {
        *static_cast<bool *>(user) |= std::this_thread::get_id() != test_thread;
        return helper_seen ? 1 : 0;
    };
    assert_ok(dioph_context_set_progress(context, stop_once_shared, &elsewhere));
    assert_int_equal(list_endlessly(context, ignore), DIOPH_STOPPED);
    assert_true(!elsewhere && context.message() == "stopped by the callback");
}

void threads_ignore_the_hosts_rounding(void **) {
    Context context = with_threads(3);
    std::fesetround(FE_UPWARD);
    const dioph_status status =
        list_endlessly(context, [](void *, const dioph_vector *) -> int32_t { return helper_seen ? 1 : 0; });
    std::fesetround(FE_TONEAREST);
    assert_true(status == DIOPH_STOPPED && !helper_rounded_wrongly);
}

void a_failure_on_any_thread_ends_the_run(void **) {
    Context context = with_threads(3);
    const dioph_solution_callback throw_once_shared = [](void *, const dioph_vector *) -> int32_t {
        if (helper_seen) throw std::bad_alloc();
        return 0;
    };
    assert_int_equal(list_endlessly(context, throw_once_shared), DIOPH_ERROR_MEMORY);

    // The calling thread takes the last piece, and is still at it when another takes the first.
    const auto failing = []() -> std::vector<Row> { throw Error(Fault::internal, "planted"); };
    Search search{std::make_shared<const Model>(endless()), Task::enumerate, 0, true};
    search.pieces = {{failing}, {[] { return std::vector<Row>(); }}};
    Budget budget;
    std::string message;
    try {
        run_search(search, eager(2, Method::lenstra), budget);
    } catch (const Error &error) {
        message = error.what();
    }
    assert_true(message == "planted");
}

#if defined(__GLIBC__) && !defined(__SANITIZE_THREAD__) && !defined(__SANITIZE_ADDRESS__)
void a_thread_that_cannot_start_gives_a_status(void **) {
    pthread_attr_t usual, impossible;
    pthread_getattr_default_np(&usual);
    pthread_attr_init(&impossible);
    pthread_attr_setstacksize(&impossible, SIZE_MAX / 4);
    pthread_setattr_default_np(&impossible);
    Context context = with_threads(2);
    const dioph_status status = list_endlessly(context, [](void *, const dioph_vector *) { return 0; });
    pthread_setattr_default_np(&usual);
    assert_true(status == DIOPH_ERROR_TOO_LARGE && context.message().starts_with("cannot start a thread"));
}
#endif

} // namespace

int main() {
    mp_set_memory_functions(watching_allocate, nullptr, nullptr);
    const CMUnitTest tests[] = {
        cmocka_unit_test(tiny_models_give_the_exhaustive_answer),
        cmocka_unit_test(larger_models_agree_with_one_thread),
        cmocka_unit_test(a_small_model_starts_no_thread),
        cmocka_unit_test(a_cap_on_solutions_is_exact),
        cmocka_unit_test(limits_and_counters_cover_all_threads),
        cmocka_unit_test(cancel_and_progress_stop_all_threads),
        cmocka_unit_test(threads_ignore_the_hosts_rounding),
        cmocka_unit_test(a_failure_on_any_thread_ends_the_run),
#if defined(__GLIBC__) && !defined(__SANITIZE_THREAD__) && !defined(__SANITIZE_ADDRESS__)
        cmocka_unit_test(a_thread_that_cannot_start_gives_a_status),
#endif
    };
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
