// Exact branch and bound on a model's own variables, steered by a floating simplex. See docs/branch-and-bound.md.
#pragma once

#include "solver/engine.hpp"

namespace dioph {

// An engine for every goal, with or without continuous variables. The integer variables are bounded over the
// polyhedron, though perhaps only through its rows.
void search_branch(const Model &model, Goal goal, Sink &sink, Budget &budget);

namespace branch {

// When each technique starts. Tests change these to reach all of them on models small enough to enumerate.
struct Settings {
    uint64_t plain_work = 1'500'000; // of the first search, which has no presolve, cuts or heuristics
    size_t tree_bytes = size_t{16} << 20;
    size_t snapshot_bytes = size_t{16} << 20;
    size_t free_depth = 100; // below it, wide ranges are halved
    bool eager = false;      // use every technique whether or not it pays
    bool floating = true;    // false: exact LPs only
};

void search(const Model &model, Goal goal, Sink &sink, Budget &budget, const Settings &settings);

} // namespace branch
} // namespace dioph
