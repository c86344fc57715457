// A C++ allocation that fails, at each point of each call in turn, gives a status and leaves the handles usable.
#include <new>

#include "support/calls.hpp"

using namespace dioph;
using namespace dioph::test;

namespace {

long allocations_left = -1; // until one fails; negative for never
long allocations_made = 0;

void *allocate(size_t size, size_t alignment) noexcept {
    ++allocations_made;
    if (allocations_left >= 0 && allocations_left-- == 0) return nullptr;
    return std::aligned_alloc(alignment, (size / alignment + 1) * alignment);
}

void *or_throw(void *block) { return block != nullptr ? block : throw std::bad_alloc(); }

void every_failed_allocation_is_survived(void **) {
    Context context;
    for (const Call &call : every_call()) {
        Workbench bench(context, 3, 130);
        allocations_made = 0;
        assert_ok(call.run(context, bench));
        const long points = allocations_made;
        const auto expected = outputs_of(context, bench);
        // Every point of all but the longest calls, which repeat the same few loops.
        const long stride = 1 + points / cases(4000);
        for (long point = 0; point < points; point += stride) {
            allocations_left = point;
            const dioph_status status = call.run(context, bench);
            allocations_left = -1;
            // A sort can do without its buffer.
            if (status == DIOPH_OK && outputs_of(context, bench) == expected) continue;
            if (status != DIOPH_ERROR_MEMORY) fail_msg("%s, allocation %ld: status %d", call.name, point, status);
        }
        assert_ok(call.run(context, bench));
        assert_true(outputs_of(context, bench) == expected);
    }
}

void a_failed_change_leaves_the_model_as_it_was(void **) {
    Context context;
    const ModelHandle model = handle_of(context, {{{true, 0, 5}}, {}, {{{{0, 1}}, 0, true}}});
    const Vector coefficient(context, {2});
    const Rational seven = 7;
    dioph_status status = DIOPH_ERROR_MEMORY;
    for (long point = 0; status == DIOPH_ERROR_MEMORY; ++point) {
        assert_int_equal(dioph_model_row_count(model), 0);
        allocations_left = point;
        status = dioph_model_add_row(context, model, "a name too long to be held in place", nullptr, coefficient,
                                     nullptr, seven.get_mpq_t(), nullptr);
        allocations_left = -1;
    }
    ResultHandle result;
    assert_ok(dioph_solve(context, model, result.out()));
    assert_true(answer_of(context, result).point == RationalVector{3});

    dioph_context *none = nullptr;
    allocations_left = 0;
    assert_int_equal(dioph_context_new(&none), DIOPH_ERROR_MEMORY);
    assert_null(none);
}

} // namespace

// The array forms call these, except under a sanitizer, where they stay a pair of their own.
void *operator new(size_t size) { return or_throw(allocate(size, alignof(max_align_t))); }
void *operator new(size_t size, std::align_val_t alignment) {
    return or_throw(allocate(size, static_cast<size_t>(alignment)));
}
void *operator new(size_t size, const std::nothrow_t &) noexcept { return allocate(size, alignof(max_align_t)); }
[[gnu::noinline]] void operator delete(void *block) noexcept { std::free(block); }
[[gnu::noinline]] void operator delete(void *block, size_t) noexcept { std::free(block); }
[[gnu::noinline]] void operator delete(void *block, std::align_val_t) noexcept { std::free(block); }
[[gnu::noinline]] void operator delete(void *block, size_t, std::align_val_t) noexcept { std::free(block); }

int main() {
    const CMUnitTest tests[] = {
        cmocka_unit_test(every_failed_allocation_is_survived),
        cmocka_unit_test(a_failed_change_leaves_the_model_as_it_was),
    };
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
