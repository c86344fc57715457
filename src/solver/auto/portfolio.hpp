// Choosing among engines by trying them.
#pragma once

#include <vector>

#include "solver/pieces.hpp"

namespace dioph {

// An engine together with the form of the model that it works on, and the sink for that form.
struct Entrant {
    Engine engine;
    const Model *model;
    Sink *sink;
    double share_done = 0; // in its last attempt
};

// Gives each in turn an attempt with this much work. True once one of them settles the model.
bool try_entrants(std::vector<Entrant> &entrants, Goal goal, uint64_t work, Budget &budget);

// The first entrant, unless another got much further.
const Entrant &most_promising(const std::vector<Entrant> &entrants);

} // namespace dioph
