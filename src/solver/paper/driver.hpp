// Lenstra's and Kannan's algorithms in polynomial space (section 5 of Frank and Tardos), as an engine.
#pragma once

#include <functional>

#include "solver/engine.hpp"
#include "solver/paper/reduce.hpp"

namespace dioph {

struct PaperMethod {
    Reduction reduction = Reduction::lll; // LLL is Lenstra's algorithm, and Korkine-Zolotarev is Kannan's
    bool force_shortening = false;
    // If set, it may settle a reduced subproblem outright, with about the work that rounding it took. If it returns
    // false or throws, it has reported no solution to count.
    std::function<bool(const Model &model, Goal goal, uint64_t work, Sink &sink)> shortcut{};
};

// For Goal::best it bisects the objective.
void search_paper(const Model &model, Goal goal, const PaperMethod &method, Sink &sink, Budget &budget);

} // namespace dioph
