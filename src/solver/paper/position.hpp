// A position in the search: the direction and the current value of each level. It is all that the search holds, and
// all that is needed to hand the rest to someone else.
#pragma once

#include <memory>
#include <vector>

#include "solver/engine.hpp"
#include "solver/paper/directions.hpp"

namespace dioph {

// The values from `current` to `last` are left, and nothing under the deepest current value has been reported.
class Position {
  public:
    void descend(const Direction &direction, const Integer &first, const Integer &last);
    const Integer &current() const { return levels_.back().current; }
    // Finishes the current value of the deepest level. If it was the last one, leaves the level and returns false.
    bool advance();

    // Gives away the later half of the values at the top level that has any to spare.
    void give_some(Sink &sink);
    // Gives away everything, the current subproblem included.
    void give_all(Sink &sink);
    double share_done() const { return done_; }

  private:
    struct Level {
        std::shared_ptr<const Direction> direction;
        Integer current, last;
        double share; // of each value
        double left;  // of the current value, after what deeper levels have finished or given away
    };
    void give(size_t depth, const Integer &first, Sink &sink);

    std::vector<Level> levels_;
    double done_ = 0;
};

} // namespace dioph
