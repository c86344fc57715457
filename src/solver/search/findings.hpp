// Taking what engines find into a search. Only the calling thread does this.
#pragma once

#include "solver/search/run.hpp"

namespace dioph {

class Findings {
  public:
    // For the search's open stage.
    Findings(Search &search, const RunOptions &options, Budget &budget);

    Goal goal() const { return goal_; }
    // Goal::best: the value of the best point.
    const Bound &cutoff() const { return cutoff_; }
    // Goal::best: the stage's objective at a point. Any thread may ask.
    Rational value_of(const RationalVector &point) const;

    // Goal::any and Goal::best: keeps the point if it is the best so far.
    void improve(const RationalVector &point);
    // Goal::all and Goal::count: counts a solution and hands it to the caller, who may ask the budget to stop.
    void list(const RationalVector &point);
    // From now on each solution goes back among the pieces, and waits for the next run.
    void pause() { paused_ = true; }

    // Sets the budget's estimates from rounded values of the stage's objective.
    void show_objective(double value);
    void show_progress(double share_left, double bound);

  private:
    double displayed(double value) const;

    Search &search_;
    const RunOptions &options_;
    Budget &budget_;
    const std::optional<Objective> objective_;
    const Goal goal_;
    Bound cutoff_;
    uint64_t listed_ = 0;
    bool paused_ = false;
};

} // namespace dioph
