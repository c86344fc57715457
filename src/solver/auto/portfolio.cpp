#include "solver/auto/portfolio.hpp"

#include "solver/auto/attempt.hpp"

namespace dioph {

bool try_entrants(std::vector<Entrant> &entrants, Goal goal, uint64_t work, Budget &budget) {
    for (Entrant &entrant : entrants) {
        // The first is the favourite, and gets as much as two others.
        const uint64_t allowed = &entrant == entrants.data() ? 2 * work : work;
        const Attempt result = attempt(entrant.engine, *entrant.model, goal, allowed, *entrant.sink, budget);
        if (result.settled) return true;
        entrant.share_done = result.share_done;
    }
    return false;
}

// An engine's estimate of its share is rough, and means nothing while it is tiny.
const Entrant &most_promising(const std::vector<Entrant> &entrants) {
    constexpr double clear_lead = 30, least_telling = 1e-3;
    const Entrant *best = entrants.data();
    double to_beat = std::max(least_telling, clear_lead * best->share_done);
    for (const Entrant &entrant : entrants) {
        if (entrant.share_done <= to_beat) continue;
        best = &entrant;
        to_beat = entrant.share_done;
    }
    return *best;
}

} // namespace dioph
