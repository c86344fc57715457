// Running a search.
#pragma once

#include <functional>

#include "solver/dispatch.hpp"
#include "solver/search/search.hpp"

namespace dioph {

struct RunOptions {
    SolverOptions solver{};
    uint64_t solution_limit = 0; // 0: none
    // For Task::enumerate. False stops the run.
    std::function<bool(const RationalVector &)> on_solution{};
};

// Works until the search is finished or the budget stops. After any other exception the search has lost work.
void run_search(Search &search, const RunOptions &options, Budget &budget);

} // namespace dioph
