// A stage on several threads.
#pragma once

#include "solver/search/run.hpp"

namespace dioph {

// As run_alone(). The calling thread begins by itself, and starts another only when there is a piece for it. All have
// ended when the call does.
void run_team(Search &search, const RunOptions &options, Budget &budget);

} // namespace dioph
