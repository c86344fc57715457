#include "abi/solve.hpp"

#include "abi/arguments.hpp"
#include "abi/boundary.hpp"

using namespace dioph;
using namespace dioph::abi;

namespace {

static_assert(static_cast<int>(Outcome::limit) == DIOPH_OUTCOME_LIMIT);
static_assert(static_cast<int>(Method::lenstra) == DIOPH_METHOD_LENSTRA);

std::optional<dioph_vector> as_handle(std::optional<RationalVector> &values) {
    return values ? std::optional(dioph_vector{std::move(*values)}) : std::nullopt;
}

const dioph_vector *borrow_field(const dioph_result *result, std::optional<dioph_vector> dioph_result::*field) {
    if (result == nullptr) return nullptr;
    const std::optional<dioph_vector> &vector = result->*field;
    return vector ? &*vector : nullptr;
}

dioph_status run_task(dioph_context *context, const dioph_model *model, Task task, dioph_solution_callback callback,
                      void *user, dioph_result **result) {
    return computed(context, [&](Budget &budget) {
        required(result, "result");
        // The search ends with this call, so it only borrows the model.
        Search search{std::shared_ptr<const Model>{std::shared_ptr<void>(), &required(model, "model").model}, task};
        run_search(search, run_options(*context, callback, user), budget);
        if (!search.finished) budget.note(budget.stop_reason());
        *result = new dioph_result(result_of(search));
    });
}

} // namespace

dioph_result::dioph_result(Result result)
    : outcome(result.outcome),
      point(as_handle(result.point)),
      objectives(as_handle(result.objectives)),
      bounds(as_handle(result.bounds)),
      ray(as_handle(result.ray)) {
    if (result.count) count = dioph_vector{{*result.count}};
}

RunOptions dioph::abi::run_options(dioph_context &context, dioph_solution_callback callback, void *user) {
    RunOptions options;
    options.solver.method = static_cast<Method>(context.options[DIOPH_OPTION_METHOD]);
    options.solver.force_shortening = context.options[DIOPH_OPTION_FORCE_SHORTENING] != 0;
    options.solution_limit = context.options[DIOPH_OPTION_SOLUTION_LIMIT];
    options.threads = context.options[DIOPH_OPTION_THREADS];
    if (callback == nullptr) return options;
    options.on_solution = [&context, callback, user](const RationalVector &point) {
        const dioph_vector vector{point};
        const EnvironmentScope host(*context.host);
        return callback(user, &vector) == 0;
    };
    return options;
}

dioph_status dioph_solve(dioph_context *context, const dioph_model *model, dioph_result **result) {
    return run_task(context, model, Task::solve, nullptr, nullptr, result);
}

dioph_status dioph_lexmin(dioph_context *context, const dioph_model *model, dioph_result **result) {
    return run_task(context, model, Task::lexmin, nullptr, nullptr, result);
}

dioph_status dioph_enumerate(dioph_context *context, const dioph_model *model, dioph_solution_callback callback,
                             void *user, dioph_result **result) {
    return run_task(context, model, Task::enumerate, callback, user, result);
}

void dioph_result_free(dioph_result *result) { delete result; }

int32_t dioph_result_outcome(const dioph_result *result) {
    return result == nullptr ? -1 : static_cast<int32_t>(result->outcome);
}

const dioph_vector *dioph_result_point(const dioph_result *result) {
    return borrow_field(result, &dioph_result::point);
}

const dioph_vector *dioph_result_objectives(const dioph_result *result) {
    return borrow_field(result, &dioph_result::objectives);
}

const dioph_vector *dioph_result_bounds(const dioph_result *result) {
    return borrow_field(result, &dioph_result::bounds);
}

const dioph_vector *dioph_result_ray(const dioph_result *result) { return borrow_field(result, &dioph_result::ray); }

const dioph_vector *dioph_result_count(const dioph_result *result) {
    return borrow_field(result, &dioph_result::count);
}
