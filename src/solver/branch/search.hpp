// One tree over one problem.
#pragma once

#include <optional>
#include <vector>

#include "solver/branch/branch.hpp"
#include "solver/branch/brancher.hpp"
#include "solver/branch/tree.hpp"

namespace dioph::branch {

enum class Role {
    plain,  // the first try: no heuristics, and few trial splits
    full,   // after presolve and cuts
    helper, // a heuristic's search of a neighbourhood: it gives nothing away and reports only points
};

class Search {
  public:
    Search(const Problem &problem, Session &session, const Settings &settings, Role role);

    // Searches for about `work` units. True if nothing is left. After Stopped, only cover() may be called.
    bool run(uint64_t work);
    // Pieces that hold all that is left.
    std::vector<Piece> cover();
    bool has_split() const { return tree_.has_split(); }
    double share_done() const { return tree_.share_done(); }
    // The box of the root, less the values that the root's slopes and the present cutoff exclude.
    std::vector<Range> root_box();
    // Whether a search that starts over would have many fewer columns, or bounds that this one lacks.
    bool should_restart();
    Relaxation &relaxation() { return relaxation_; }
    Brancher &brancher() { return brancher_; }
    // Called at each node that is about to be split, with the relaxation solved. It leaves the domain and the simplex
    // as they were.
    std::function<void()> on_node;

  private:
    enum class Step { closed, split, again };
    struct Level {
        size_t mark = 0; // of the domain, before the node's decision
        bool has_snapshot = false;
    };
    struct RootSlope {
        uint32_t column;
        double slope, end;
    };

    // search.cpp: moving about the tree.
    void split(Change decision, double first_bound = -infinity, double second_bound = -infinity);
    void advance();
    double good_enough();
    void enter(size_t first_new);
    void attend_to_sink();

    // node.cpp: the work at one node.
    Step visit();
    bool propagate();
    Step relax();
    Outcome solve_and_prove();
    Step settle_exactly(Outcome floating);
    Step choose_and_split();
    bool affords_trials() const;
    Step split_at(const Fractional &at);
    Step halve(uint32_t column, double value);
    bool is_too_deep(size_t column) const;
    Step bound_columns();
    Step hand_over();
    void record_root();

    // enumerate.cpp: the goals `all` and `count`.
    std::optional<Step> settle_box();
    Step split_open_column();
    bool spare_widest_column();

    Session &session_;
    Budget &budget_;
    const Settings &settings_;
    const Role role_;
    Relaxation relaxation_;
    Brancher brancher_;
    Tree tree_;
    const bool jumps_; // if not, the search is depth-first
    std::vector<Level> levels_;
    std::vector<lp::Simplex> snapshots_; // a ring, by depth
    size_t most_snapshots_;
    std::vector<Interval> root_box_;
    std::vector<RootSlope> root_slopes_;
    double root_bound_ = -infinity, proved_ = -infinity;
    uint64_t start_work_, next_report_, nodes_ = 0, last_jump_ = 0, last_improved_ = 0, found_ = 0;
    size_t rounds_ = 0;     // of solving the current node again
    size_t inferences_ = 0; // bounds that its decision has tightened
    bool bounded_ = false, bounded_with_cutoff_ = false;
    int suspicion_ = 0;             // above 0, doubles have lately kept nodes that exact LPs closed
    double propagation_credit_ = 0; // in nodes: the work that propagation has saved, less what it has cost
};

} // namespace dioph::branch
