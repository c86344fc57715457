// The linear relaxation of a node: a floating simplex to steer by, and the safe and exact means to prove what it says.
#pragma once

#include <optional>
#include <vector>

#include "lp/simplex.hpp"
#include "solver/branch/outlet.hpp"
#include "solver/branch/safe_bound.hpp"

namespace dioph::branch {

using lp::Outcome;

// Whether a proved bound closes a node. An infinite one says that the node is empty.
inline bool is_beyond(double bound, double keep) { return bound > keep || bound == infinity; }

struct Fractional {
    uint32_t column;
    double value;

    Change rounded(bool up) const { return {column, !up, up ? std::ceil(value) : std::floor(value)}; }
    double distance(bool up) const { return std::abs(rounded(up).value - value); }
};

// The simplex sees the domain's bounds on integer columns only. Continuous columns keep the program's bounds there,
// so that its bases are bases of the exact program.
struct Relaxation {
    Relaxation(const Problem &source, Session &shared);
    Relaxation(const Relaxation &) = delete;
    Relaxation &operator=(const Relaxation &) = delete;

    // With the domain's present bounds. It may stop early above `limit`.
    Outcome solve(double limit, size_t pivots = 0);
    // After that outcome: a proved lower bound on the cost of the node's points, in the image's units.
    double prove(Outcome outcome);
    // After prove(optimal), which gave `bound`: excludes the values that cost too much.
    void fix_by_slopes(double bound);
    // Reads the simplex's point into `point` and `fractional`.
    void read_point();
    // The same from an exact point. False if a fractional value is too large for that.
    bool read_point(const lp::Fractions &exact_point);
    // Offers the nearest integers to `values`, with the best continuous values for them, if those are feasible.
    void try_rounding(const std::vector<double> &values);

    std::vector<Range> exact_box() const;
    lp::ExactSolution solve_exactly(const std::vector<Range> &box, Outcome floating);
    // Gives finite bounds to the columns that the rows or the cutoff bound. False if the node holds no point.
    bool bound_columns();

    const Problem &problem;
    Session &session;
    Budget &budget;
    Outlet outlet;
    const Image image;
    Domain domain;
    lp::Simplex simplex;
    lp::ExactLp exact;
    SafeBound safe;
    std::vector<uint32_t> integers;
    std::vector<double> point; // at integer columns
    std::vector<Fractional> fractional;

  private:
    bool may_be_feasible(const std::vector<double> &values) const;
    Outcome bound_exactly(size_t column, bool upper);

    std::vector<Cell<double>> multipliers_;
    std::vector<double> rounded_;
};

// Whether the point, of integers, meets every bound and row.
bool is_solution(const lp::Program &program, const IntegerVector &point, Budget &budget);

} // namespace dioph::branch
