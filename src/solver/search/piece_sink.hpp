// Searching one piece of a stage, on any thread.
#pragma once

#include <cmath>

#include "solver/dispatch.hpp"
#include "solver/search/search.hpp"

namespace dioph {

// Some pieces in round figures, for display.
struct Outlook {
    double share = 0;
    double bound = HUGE_VAL;

    void add(const Outlook &other) {
        share += other.share;
        bound = std::fmin(bound, other.bound);
    }
};
Outlook outlook_of(const Piece &piece);

// A budget with the limits of `outer` that goes on from `counters`, and can stop without stopping `outer`.
Budget branch_budget(const Budget &outer, const Counters &counters);

// Checks the engine's points, and turns the pieces that it gives away into pieces of the whole stage.
class PieceSink : public Sink {
  public:
    bool found(const RationalVector &point) final;
    void give(Piece piece) final;

  protected:
    PieceSink(const Model &model, Goal goal, const SolverOptions &options)
        : model_(model), goal_(goal), options_(options) {}

    // Makes the piece the current one. False if the cutoff rules it out.
    bool begin(Piece piece);
    // What is left of the current piece when the budget stops goes to keep().
    void search_current(Model stage, Budget &budget);
    bool current_can_beat(const Rational &value) const { return !current_.bound || *current_.bound < value; }
    // What is left of the current piece, by the arguments of report().
    Outlook current_outlook(double share_done, double bound) const;
    Goal goal() const { return goal_; }

  private:
    virtual void take(const RationalVector &point) = 0;
    virtual void keep(Piece piece) = 0;

    const Model &model_;
    const Goal goal_;
    const SolverOptions &options_;
    Piece current_;
    std::shared_ptr<const std::vector<Row>> current_rows_;
    Outlook at_start_;
    double share_given_ = 0;
};

} // namespace dioph
