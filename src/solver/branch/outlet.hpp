// The sink as one problem sees it: points, costs and pieces are in the problem's own columns and units.
#pragma once

#include <memory>

#include "lp/image.hpp"
#include "solver/branch/problem.hpp"
#include "solver/engine.hpp"

namespace dioph::branch {

// What all searches within one call of the engine share.
struct Session {
    Goal goal;
    Sink &sink;
    Budget &budget;
    bool satisfied = false;  // nothing more is wanted
    bool gave = false;       // a piece is gone, so the search cannot start over
    uint64_t found = 0;      // points so far
    uint64_t exact_work = 0; // spent on the nodes' exact LPs
    RationalVector latest{}; // for Goal::best, the last of them

    bool enumerates() const { return goal == Goal::all || goal == Goal::count; }
};

// The doubles are in the units of the problem's image.
struct Cutoff {
    Bound limit{};               // only costs below it matter; an integer if all costs are
    double keep = lp::infinity;  // a node whose proved bound is above this holds nothing that matters
    double doubt = lp::infinity; // from this floating objective on, an exact LP is likely to close the node
};

class Outlet {
  public:
    Outlet(const Problem &problem, Session &session);

    const Cutoff &cutoff();
    // Whether a point of at least this cost can matter.
    bool matters(const Rational &least_cost);
    // For a feasible point. It is passed on if it matters.
    void offer(const lp::Fractions &point);
    // The model's objective is at least this wherever the cost is at least the given one.
    Bound objective_bound(const Rational &least_cost) const;
    Bound objective_bound(double least_in_image) const;
    // The same, rounded, or NaN.
    double rough_objective(double in_image) const;
    double in_image_down(const Rational &cost) const;
    // A copy that pieces can own.
    std::shared_ptr<const Origin> shared_origin();

  private:
    void update_cutoff();

    const Problem &problem_;
    Session &session_;
    bool integer_cost_;
    size_t cost_shift_;
    Bound seen_;
    Cutoff cutoff_;
    std::shared_ptr<const Origin> origin_;
};

// The row "cost <= limit", rounded so that it keeps every point that matters. Nothing without a limit.
std::optional<Constraint> cutoff_row(const Problem &problem, const Cutoff &cutoff);

} // namespace dioph::branch
