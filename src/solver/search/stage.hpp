// The stages of a search.
#pragma once

#include "solver/search/search.hpp"

namespace dioph {

// The stages that minimise something. With none there is still a stage 0.
size_t objective_stages(const Search &search);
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
// If the open stage has no work left, here or lent out, moves to the next one or finishes. False if it has.
bool close_stage(Search &search) noexcept;

} // namespace dioph
