// What the calls that solve have in common.
#pragma once

#include <optional>

#include "abi/handles.hpp"
#include "solver/search/result.hpp"
#include "solver/search/run.hpp"

struct dioph_result {
    explicit dioph_result(dioph::Result result);

    dioph::Outcome outcome;
    std::optional<dioph_vector> point, objectives, bounds, ray, count;
};

namespace dioph::abi {

// The context's options for a run. `callback` may be null.
RunOptions run_options(dioph_context &context, dioph_solution_callback callback, void *user);

} // namespace dioph::abi
