// The stages of a search.
#pragma once

#include "solver/search/search.hpp"

namespace dioph {

// What the current stage minimises, if anything.
std::optional<Objective> stage_objective(const Search &search);
// The program of the current stage, in the form that search_model takes.
Model stage_model(const Search &search);
// For an open stage. `listing` asks for each solution, and not just their number.
Goal stage_goal(const Search &search, bool listing);

// If the stage is a small model, solves it outright and leaves it open with no pieces.
void settle_small_stage(Search &search, Budget &budget);
// Finds out whether the stage is unbounded, and makes its first piece.
void open_stage(Search &search, Budget &budget);
// For an open stage with no work left: moves to the next one, or finishes.
void close_stage(Search &search);

} // namespace dioph
