// The contract between the search, which owns the results, and an engine, which explores one model.
//
// An engine gets a model with at most one objective, always minimised, and with finitely many feasible assignments
// of its integer variables. Its relaxation is not unbounded. When an engine returns, each point that the goal asks
// for has been reported or lies in exactly one piece that it gave away.
//
// When Stopped is thrown inside an engine, it catches it, gives away all that is left, and returns. It may let the
// exception out only if repeating the whole model later does no harm: for Goal::any and Goal::best, or before it
// has reported or given anything. A budget that has thrown keeps throwing, so engines nest.
#pragma once

#include <functional>
#include <vector>

#include "model/model.hpp"
#include "numbers/budget.hpp"

namespace dioph {

enum class Goal {
    any,   // one point; the model has no objective
    best,  // a point of least objective, if that is below the cutoff
    all,   // one point for each feasible assignment of the integer variables; no objective
    count, // as `all`, but whole groups may be reported by their size
};

// Part of an engine's model that it leaves to someone else: the points that also satisfy `rows`. For the goals `all`
// and `count` those rows hold integer variables only.
struct Piece {
    // Called later, perhaps on another thread, so it owns what it captures. This keeps stopping quick.
    std::function<std::vector<Row>()> rows;
    Bound bound{};    // proved: no point of the piece has a smaller objective
    double share = 0; // estimated, of the engine's whole work
};

// What an engine reports to. Points and rows are in the coordinates of the engine's model.
class Sink {
  public:
    virtual ~Sink() = default;

    // A point that is exactly feasible. After false, nothing more is wanted and the engine returns at once. If the
    // caller merely wants to pause, the answer is true and the budget's next spend() throws. It never throws Stopped.
    virtual bool found(const RationalVector &point) = 0;
    // Goal::count: this many solutions, which are not reported one by one.
    virtual void counted(const Integer &solutions) = 0;
    // Goal::best: only points with an objective strictly below this matter. It can fall at any time, and the
    // reference lasts until the next call on the sink. Cheap.
    virtual const Bound &cutoff() = 0;
    // Whether another worker is idle. If so, give away the largest piece that is not begun. Cheap.
    virtual bool wants_work() = 0;
    virtual void give(Piece piece) = 0;
    // For display: the share of the engine's work that is finished (not given away), and a rounded lower bound on the
    // objective over what is left, or NaN. Cheap.
    virtual void report(double share_done, double bound) = 0;
};

// Passes everything on; a layer between two sinks overrides what it changes.
class ForwardingSink : public Sink {
  public:
    explicit ForwardingSink(Sink &outer) : outer_(outer) {}
    bool found(const RationalVector &point) override { return outer_.found(point); }
    void counted(const Integer &solutions) override { outer_.counted(solutions); }
    const Bound &cutoff() override { return outer_.cutoff(); }
    bool wants_work() override { return outer_.wants_work(); }
    void give(Piece piece) override { outer_.give(std::move(piece)); }
    void report(double share_done, double bound) override { outer_.report(share_done, bound); }

  private:
    Sink &outer_;
};

} // namespace dioph
