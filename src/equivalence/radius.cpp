#include "equivalence/radius.hpp"

#include <algorithm>

#include "equivalence/verify/verify.hpp"

namespace dioph {

// The answer is one less than the norm of the shortest witness. Some v_j e_i - v_i e_j, or a unit vector, is a witness,
// which gives a first ceiling. The radius gallops up until a witness appears. From then on it is tried in turn just
// below the best witness, which ends the search if that was the shortest, and half way there.
bool raise_radius(const IntegerVector &weights, const IntegerVector &other, Integer &radius, uint64_t effort,
                  Budget &budget) {
    const uint64_t end = budget.counters.work + effort;
    Integer ceiling = 2 * max_norm(other) - 1;
    Integer exact_ceiling = ceiling; // `ceiling` also falls where a proof costs too much
    size_t stride = 1;
    bool galloping = true, at_ceiling = false;
    while (radius < ceiling && budget.counters.work + effort / 8 < end) {
        Integer trial = ceiling;
        if (galloping) {
            trial = std::min(ceiling, Integer((radius << stride) + 1));
            stride *= 2;
        } else if (!at_ceiling) {
            trial = sqrt((radius + 1) * ceiling);
        }
        const Verdict verdict =
            try_to_verify({weights, other, SignSet::ball(trial)}, (end - budget.counters.work) / 3, budget);
        if (verdict.agrees()) {
            radius = trial;
        } else {
            ceiling = (verdict.witness ? l1_norm(*verdict.witness) : trial) - 1;
        }
        if (verdict.witness) exact_ceiling = ceiling;
        at_ceiling = !galloping && !at_ceiling && verdict.settled;
        galloping = galloping && verdict.agrees();
    }
    return radius >= exact_ceiling;
}

} // namespace dioph
