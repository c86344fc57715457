// Searches that can be paused, saved and divided.
#include "abi/arguments.hpp"
#include "abi/boundary.hpp"
#include "abi/solve.hpp"
#include "formats/checkpoint.hpp"
#include "solver/search/parts.hpp"

using namespace dioph;
using namespace dioph::abi;

struct dioph_search {
    // A call that can fail halfway works on a copy, and then only the pointer changes.
    std::unique_ptr<Search> state;
    uint64_t fingerprint;
};

namespace {

static_assert(static_cast<int>(Task::enumerate) == DIOPH_TASK_ENUMERATE);

std::unique_ptr<dioph_search> new_search(const dioph_model *handle, int32_t task) {
    const Model &model = required(handle, "model").model;
    const auto kind = static_cast<Task>(read_constant(task, DIOPH_TASK_ENUMERATE, "task"));
    auto state = std::make_unique<Search>(Search{std::make_shared<const Model>(model), kind});
    return std::make_unique<dioph_search>(dioph_search{std::move(state), formats::fingerprint(model)});
}

std::unique_ptr<dioph_search> split_off(Search &search, uint64_t fingerprint) {
    if (search.pieces.empty()) return nullptr;
    auto part = std::make_unique<dioph_search>(dioph_search{std::make_unique<Search>(), fingerprint});
    split(search, *part->state);
    return part;
}

} // namespace

dioph_status dioph_search_new(dioph_context *context, const dioph_model *model, int32_t task, dioph_search **search) {
    return guarded(context, [&] {
        required(search, "search");
        *search = new_search(model, task).release();
    });
}

void dioph_search_free(dioph_search *search) { delete search; }

dioph_status dioph_search_run(dioph_context *context, dioph_search *search, dioph_solution_callback callback,
                              void *user) {
    return computed(context, [&](Budget &budget) -> dioph_status {
        auto state = std::make_unique<Search>(*required(search, "search").state);
        run_search(*state, run_options(*context, callback, user), budget);
        const bool stopped = !state->finished && !(state->stage_open && state->pieces.empty());
        search->state = std::move(state);
        return stopped ? fail(*context, DIOPH_STOPPED, budget.stop_reason()) : DIOPH_OK;
    });
}

dioph_status dioph_search_result(dioph_context *context, const dioph_search *search, dioph_result **result) {
    return guarded(context, [&] {
        required(result, "result");
        *result = new dioph_result(result_of(*required(search, "search").state));
    });
}

dioph_status dioph_search_save(dioph_context *context, const dioph_search *search, dioph_buffer *checkpoint) {
    return guarded_float(context, [&] {
        required(search, "search");
        required(checkpoint, "checkpoint").bytes = formats::write_checkpoint(*search->state, search->fingerprint);
    });
}

dioph_status dioph_search_load(dioph_context *context, const dioph_model *model, int32_t task, const char *bytes,
                               int64_t size, dioph_search **search) {
    return guarded_float(context, [&] {
        required(search, "search");
        auto loaded = new_search(model, task);
        formats::read_checkpoint(read_bytes(bytes, size), loaded->fingerprint, context->sizes(), *loaded->state);
        *search = loaded.release();
    });
}

dioph_status dioph_search_split(dioph_context *context, dioph_search *search, dioph_search **part) {
    return computed(context, [&](Budget &budget) {
        required(part, "part");
        if (!needs_dividing(*required(search, "search").state)) {
            *part = split_off(*search->state, search->fingerprint).release();
            return;
        }
        auto state = std::make_unique<Search>(*search->state);
        try {
            divide(*state, run_options(*context, nullptr, nullptr).solver, budget);
        } catch (const Stopped &) {
            search->state = std::move(state);
            throw;
        }
        *part = split_off(*state, search->fingerprint).release();
        search->state = std::move(state);
    });
}

dioph_status dioph_search_merge(dioph_context *context, dioph_search *search, const dioph_search *part) {
    return guarded_float(context, [&] {
        Search &whole = *required(search, "search").state;
        if (required(part, "part").fingerprint != search->fingerprint || part->state->task != whole.task) {
            refuse("the part is of another model or task");
        }
        merge(whole, *part->state);
    });
}
