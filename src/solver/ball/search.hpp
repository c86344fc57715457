// Runs walks for a sink: reports what the lines hold, accounts for work, and gives pieces away.
#pragma once

#include "model/model.hpp"
#include "solver/ball/estimate.hpp"
#include "solver/ball/lines.hpp"
#include "solver/ball/pieces.hpp"
#include "solver/ball/walk.hpp"
#include "solver/engine.hpp"

namespace dioph::ball {

// What is known before the search begins.
struct Prepared {
    const Model &model;
    const std::vector<IntegerRow> &ceilings;
    const Box &box;
    const Geometry &geometry;
    const TreeModel &tree;
    const Profile &profile;
};

class Search {
  public:
    Search(const Prepared &prepared, Goal goal, Sink &sink, Budget &budget);

    // Meets the contract of an engine.
    void complete();
    // Goal::any, when a complete search is out of reach: looks at the likeliest `nodes` nodes or so. Returns whether
    // that settled the model. It gives nothing away, and lets Stopped out.
    bool attempt(double nodes);

  private:
    enum class End { exhausted, satisfied, interrupted };

    End run(Walk &walk, double nodes);
    bool take_line(Walk &walk);
    bool report_points();
    bool report_best(const Walk &walk, Span span);
    RationalVector point_at(const std::vector<int64_t> &z, int64_t first) const;
    bool account(uint64_t nodes);
    void give(Branch branch);
    bool pass_over_likely_nodes(double nodes);
    Integer finish_small_branches();
    void give_everything();

    Prepared prepared_;
    Goal goal_;
    Sink &sink_;
    Budget &budget_;
    Lines lines_;
    Walk walk_;
    PieceMaker pieces_;
    Span unreported_;    // Goal::all: what is left of the current line
    uint64_t tally_ = 0; // Goal::count: solutions that the sink has yet to hear of
    uint64_t work_per_node_, visited_ = 0, batch_ = 4;
    double expected_nodes_, given_share_ = 0;
    bool may_give_ = false;
};

} // namespace dioph::ball
