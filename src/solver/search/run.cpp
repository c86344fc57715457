#include "solver/search/run.hpp"

#include "solver/search/alone.hpp"
#include "solver/search/stage.hpp"
#include "solver/search/team.hpp"

namespace dioph {

void begin_stage(Search &search, const SolverOptions &options, Budget &budget) {
    if (!search.stage_open && options.method == Method::automatic) settle_small_stage(search, budget);
    if (!search.stage_open) open_stage(search, budget);
}

void run_search(Search &search, const RunOptions &options, Budget &budget) {
    try {
        while (!search.finished) {
            begin_stage(search, options.solver, budget);
            if (!search.pieces.empty()) (options.threads == 1 ? run_alone : run_team)(search, options, budget);
            if (!close_stage(search)) return;
        }
        budget.estimates.share_done = 1;
    } catch (const Stopped &) {
        // The search holds all that is left, and the budget holds the reason.
    }
}

} // namespace dioph
