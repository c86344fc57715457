// From any model to an engine: tidying, dividing out unbounded directions, and choosing by method.
#pragma once

#include "solver/engine.hpp"

namespace dioph {

enum class Method { automatic, kannan, lenstra };

struct SolverOptions {
    Method method = Method::automatic;
    bool force_shortening = false;
};

// An engine, except that for Goal::any and Goal::best the integer variables need not be bounded.
void search_model(Model model, Goal goal, const SolverOptions &options, Sink &sink, Budget &budget);

} // namespace dioph
