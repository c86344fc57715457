#include "solver/auto/automatic.hpp"

#include "solver/bisect.hpp"
#include "solver/paper/driver.hpp"

namespace dioph {

void search_automatic(const Model &model, Goal goal, Sink &sink, Budget &budget) {
    const Engine engine = [&](const Model &m, Goal g, Sink &s) { search_paper(m, g, {}, s, budget); };
    goal == Goal::best ? bisect_objective(model, engine, sink, budget) : engine(model, goal, sink);
}

} // namespace dioph
