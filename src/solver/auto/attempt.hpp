// Trying an engine with a fixed amount of work.
#pragma once

#include "solver/pieces.hpp"

namespace dioph {

struct Attempt {
    bool settled = false;  // the engine finished, or nothing more is wanted
    double share_done = 0; // by the engine's own estimate
};

// Unless it settles the model, it has reported no solution to list or count, so another engine can start afresh. Better
// points are reported either way. It never gives a piece away.
Attempt attempt(const Engine &engine, const Model &model, Goal goal, uint64_t work, Sink &sink, Budget &budget);

} // namespace dioph
