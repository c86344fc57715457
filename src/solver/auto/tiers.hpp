// Objectives whose weights come in tiers, as when several objectives are folded into one. Doubles see only the top
// tier of those, so the tiers are taken one at a time.
#pragma once

#include "solver/pieces.hpp"

namespace dioph {

// Goal::best for a tidy model, bounded or not. `engine` takes any model, and may come back here. `plain` takes a tidy
// one, and does not. False, with nothing reported, if the objective has no tiers.
bool search_by_tiers(const Model &model, const Engine &engine, const Engine &plain, Sink &sink, Budget &budget);

} // namespace dioph
