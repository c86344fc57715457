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
    size_t threads = 1; // 0: one for each core
    // The work that a thread does on a piece before it parts with any of it. Less would not pay for preparing the
    // new piece, and a search that ends sooner starts no thread.
    uint64_t patience = 4'000'000;
};

// Opens the stage unless it is open. A small one may be settled at once.
void begin_stage(Search &search, const SolverOptions &options, Budget &budget);

// Works until the search is finished, only loans are left, or the budget stops. After any other exception the search
// has lost work. Both `on_solution` and the budget's hook are called on this thread only.
void run_search(Search &search, const RunOptions &options, Budget &budget);

} // namespace dioph
