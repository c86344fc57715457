// The open part of the search tree, and the path from its root to the node in hand.
#pragma once

#include <vector>

#include "solver/branch/domain.hpp"
#include "solver/branch/outlet.hpp"

namespace dioph::branch {

struct Node {
    static constexpr uint32_t none = UINT32_MAX;

    uint32_t parent = none, children[2] = {none, none}; // a leaf has no children, and an inner node at least one
    Change decision{};
    bool lost_part = false; // something below it was given away
    // Of the open leaves below it. On the path, they are brought up to date only when the node is left.
    double bound = -infinity, share = 1;
    // For pseudo-costs: the parent's floating objective, and how far the decision moves the column, or 0.
    double parent_objective = 0, distance = 0;
    // Of an inner node, if the search may leave it and come back: what it found out, and its final basis.
    std::vector<Change> implied{};
    lp::Basis basis{};

    bool is_leaf() const { return children[0] == none && children[1] == none; }
};

class Tree {
  public:
    Tree();

    bool is_done() const { return path_.empty(); }
    size_t depth() const { return path_.size() - 1; }
    Node &at(size_t depth) { return nodes_[path_[depth].node]; }
    Node &current() { return at(depth()); }
    // The other child of the current node's parent, just after split().
    Node &sibling() { return nodes_[at(depth() - 1).children[1]]; }
    size_t bytes() const { return (nodes_.size() - free_.size()) * (sizeof(Node) + 64) + kept_bytes_; }
    bool has_split() const { return has_split_; }
    double share_done() const { return share_done_; }
    double least_bound() const { return std::min(path_.back().least_aside, nodes_[path_.back().node].bound); }

    // Gives the current leaf two children, and moves to the one that takes the decision.
    void split(Change decision, double first_bound, double second_bound);
    // Removes the current leaf and moves to another whose bound is at most `keep`: the nearest one if its bound is at
    // most `good_enough`, and else one of least bound. Returns the depth of the first node that is new on the path.
    size_t advance(double keep, double good_enough);
    void mark_lost_part();

    // Removes a large leaf, other than the current one, and returns it as a piece if there is one.
    std::vector<Piece> take_piece(Outlet &outlet);
    // Disjoint pieces that hold all open leaves. With `coarse` they are few, and may repeat work that is done.
    std::vector<Piece> cover(Outlet &outlet, bool coarse);

  private:
    struct Step {
        uint32_t node;
        double least_aside; // of the subtrees that hang off the path above this node
    };

    uint32_t make_child(uint32_t parent, Change decision, double bound);
    uint32_t aside(size_t depth) const;
    uint32_t better_child(uint32_t node) const;
    void push(uint32_t node);
    void gather(uint32_t node);
    void remove(uint32_t node);
    std::vector<Piece> pieces_at(const std::vector<uint32_t> &tops, Outlet &outlet) const;

    std::vector<Node> nodes_;
    std::vector<uint32_t> free_;
    std::vector<Step> path_;
    size_t kept_bytes_ = 0; // of the inner nodes' `implied` and `basis`
    double share_done_ = 0;
    bool has_split_ = false;
};

} // namespace dioph::branch
