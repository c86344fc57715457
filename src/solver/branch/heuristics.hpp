// Searches for good points from the nodes of a tree. They discard nothing, and what they find is checked exactly.
#pragma once

#include "solver/branch/search.hpp"

namespace dioph::branch {

class Heuristics {
  public:
    Heuristics(Relaxation &relaxation, const Brancher &brancher, const Settings &settings);

    // At a node whose relaxation is solved and read. It runs those that are due, and leaves the node as it was.
    void run();

  private:
    // A heuristic gets a share of the work that grows when it succeeds and shrinks when it fails.
    struct Account {
        double least_share;
        uint64_t due = 0, calls = 0;
        double share = 0.5;
    };

    template <class Body>
    void run_if_due(Account &account, Body body);
    void dive();
    Change choose_rounding(const std::vector<double> &guide);
    void search_neighbourhood();
    std::vector<double> best_point() const;
    double noise();

    Relaxation &relaxation_;
    const Brancher &brancher_;
    const Settings &settings_;
    Account dives_{0.01}, neighbourhoods_{0.04};
    double share_fixed_ = 0.6;
    uint64_t state_ = 1;
};

} // namespace dioph::branch
