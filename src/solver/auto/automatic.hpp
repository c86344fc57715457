// The method `auto`: which engine gets a model, and in which coordinates.
#pragma once

#include "solver/engine.hpp"

namespace dioph {

// An engine, for a tidy model.
void search_automatic(const Model &model, Goal goal, Sink &sink, Budget &budget);

} // namespace dioph
