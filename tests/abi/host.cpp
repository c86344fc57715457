// Living inside someone else's process: its rounding mode, MPFR range, GMP allocator and threads, and being stopped.
#include <mpfr.h>

#include <atomic>
#include <cfenv>
#include <thread>

#include "support/calls.hpp"

using namespace dioph;
using namespace dioph::test;

namespace {

using Outputs = std::vector<std::vector<RationalVector>>;

// The outputs of every call, each made inside `around`.
Outputs run_all(const std::function<void(const std::function<void()> &)> &around) {
    Context context;
    Workbench bench(context, 4, 200);
    Outputs outputs;
    for (const Call &call : every_call()) {
        dioph_status status = DIOPH_ERROR_INTERNAL;
        around([&] { status = call.run(context, bench); });
        outputs.push_back(outputs_of(context, bench));
        outputs.back().push_back({status});
    }
    return outputs;
}

Outputs run_all_plainly() {
    return run_all([](const auto &call) { call(); });
}

void the_hosts_floating_point_state_is_kept_and_ignored(void **) {
    const Outputs expected = run_all_plainly();
    const mpfr_exp_t usual_min = mpfr_get_emin(), usual_max = mpfr_get_emax();
    for (const int mode : {FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO}) {
        assert_true(expected == run_all([&](const auto &call) {
                        std::fesetround(mode);
                        std::feclearexcept(FE_ALL_EXCEPT);
#ifdef __GLIBC__
                        feenableexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW);
#endif
                        mpfr_set_emin(-8);
                        mpfr_set_emax(8);
                        mpfr_clear_flags();
                        call();
                        const bool kept = std::fegetround() == mode && std::fetestexcept(FE_ALL_EXCEPT) == 0 &&
                                          mpfr_get_emin() == -8 && mpfr_get_emax() == 8 && mpfr_flags_save() == 0;
                        std::fesetenv(FE_DFL_ENV);
                        mpfr_set_emin(usual_min);
                        mpfr_set_emax(usual_max);
                        assert_true(kept);
                    }));
    }
}

// Each block starts with its size, so a block that came from elsewhere, or is freed with the wrong size, is noticed.
std::atomic<long> host_blocks = 0, host_faults = 0;
constexpr size_t header = 16;

void *host_allocate(size_t size) {
    auto *block = static_cast<size_t *>(std::malloc(size + header));
    *block = size;
    ++host_blocks;
    return block + header / sizeof(size_t);
}

void host_free(void *data, size_t size) {
    size_t *block = static_cast<size_t *>(data) - header / sizeof(size_t);
    host_faults += *block == size ? 0 : 1;
    --host_blocks;
    std::free(block);
}

void *host_reallocate(void *data, size_t old_size, size_t size) {
    void *moved = host_allocate(size);
    std::copy_n(static_cast<char *>(data), std::min(old_size, size), static_cast<char *>(moved));
    host_free(data, old_size);
    return moved;
}

std::string as_text(const Outputs &outputs) {
    std::string text;
    for (const auto &call : outputs) {
        for (const RationalVector &vector : call) {
            for (const Rational &x : vector) text += x.get_str() + ' ';
        }
    }
    return text;
}

void the_hosts_gmp_allocator_is_used_and_left_in_place(void **) {
    const std::string expected = as_text(run_all_plainly());
    mpfr_mp_memory_cleanup();
    mp_set_memory_functions(host_allocate, host_reallocate, host_free);
    const std::string seen = as_text(run_all_plainly());
    mpfr_mp_memory_cleanup();
    void *(*installed)(size_t) = nullptr;
    mp_get_memory_functions(&installed, nullptr, nullptr);
    mp_set_memory_functions(nullptr, nullptr, nullptr);
    assert_true(seen == expected && installed == host_allocate && host_blocks == 0 && host_faults == 0);
}

void contexts_on_concurrent_threads_share_nothing(void **) {
    const Outputs expected = run_all_plainly();
    std::vector<Outputs> seen(3);
    std::vector<std::thread> threads;
    threads.reserve(seen.size());
    for (Outputs &outputs : seen) {
        threads.emplace_back([&outputs] {
            outputs = run_all_plainly();
            mpfr_free_cache();
        });
    }
    for (std::thread &thread : threads) thread.join();
    for (const Outputs &outputs : seen) assert_true(outputs == expected);
}

void a_cancel_from_another_thread_lasts_until_it_is_cleared(void **) {
    Context context;
    Workbench large(context, 90, 60), small(context, 3, 60);
    std::thread canceller([&] { dioph_context_cancel(context); });
    assert_int_equal(solve_by(context, large, DIOPH_METHOD_AUTO, large.model, count_solutions), DIOPH_STOPPED);
    canceller.join();
    assert_int_equal(solve_by(context, small, DIOPH_METHOD_AUTO, small.model), DIOPH_STOPPED);
    dioph_context_clear_cancel(context);
    assert_ok(solve_by(context, small, DIOPH_METHOD_AUTO, small.model));
}

// Whether it is quick is a matter for tests/bench/latency.cpp. Here each limit must reach each call at all.
void every_limit_stops_every_long_call(void **) {
    for (const int limit : {0, 1, 2}) {
        Context context;
        Workbench bench(context, 90, 3000);
        const dioph_progress_callback stop = [](void *, const dioph_context *c) {
            return dioph_context_estimate(c, DIOPH_ESTIMATE_SECONDS) > 0 ? 1 : 0;
        };
        if (limit == 0) context.set(DIOPH_OPTION_WORK_LIMIT, 3'000'000);
        if (limit == 1) assert_ok(dioph_context_set_time_limit(context, 0.01));
        if (limit == 2) assert_ok(dioph_context_set_progress(context, stop, nullptr));
        for (const Call &call : every_call()) {
            if (call.takes_long && call.run(context, bench) != DIOPH_STOPPED)
                fail_msg("%s, limit %d", call.name, limit);
        }
    }
}

void a_callback_runs_in_the_hosts_state_and_cannot_reenter(void **) {
    Context context;
    Workbench bench(context, 3, 60);
    struct Seen {
        dioph_context *context;
        Workbench *bench;
        int rounding;
        dioph_status nested;
    } seen{context, &bench, -1, DIOPH_OK};
    const dioph_solution_callback callback = [](void *user, const dioph_vector *) {
        Seen &s = *static_cast<Seen *>(user);
        s.rounding = std::fegetround();
        s.nested =
            dioph_compress(s.context, s.bench->weights, s.bench->guarantee, DIOPH_COMPRESS_COMPACT, s.bench->first);
        return 0;
    };
    std::fesetround(FE_UPWARD);
    const dioph_status status = dioph_enumerate(context, bench.model, callback, &seen, bench.result.out());
    std::fesetround(FE_TONEAREST);
    assert_true(status == DIOPH_OK && seen.rounding == FE_UPWARD && seen.nested == DIOPH_ERROR_ARGUMENT);
}

} // namespace

int main() {
    const CMUnitTest tests[] = {
        cmocka_unit_test(the_hosts_floating_point_state_is_kept_and_ignored),
        cmocka_unit_test(the_hosts_gmp_allocator_is_used_and_left_in_place),
        cmocka_unit_test(contexts_on_concurrent_threads_share_nothing),
        cmocka_unit_test(a_cancel_from_another_thread_lasts_until_it_is_cleared),
        cmocka_unit_test(every_limit_stops_every_long_call),
        cmocka_unit_test(a_callback_runs_in_the_hosts_state_and_cannot_reenter),
    };
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
