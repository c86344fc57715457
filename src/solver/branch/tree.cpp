#include "solver/branch/tree.hpp"

#include <algorithm>
#include <map>
#include <queue>
#include <unordered_map>

namespace dioph::branch {
namespace {

size_t kept_bytes(const Node &node) { return node.implied.size() * sizeof(Change) + node.basis.size(); }

// A free node holds on to small buffers only.
template <class T>
void release(std::vector<T> &list) {
    list.clear();
    if (list.capacity() * sizeof(T) > 192) list.shrink_to_fit();
}

struct Link {
    uint32_t previous;
    Change decision;
};

std::vector<Row> rows_along(const std::vector<Link> &links, uint32_t last, const Origin &origin) {
    std::map<size_t, Interval> box;
    for (uint32_t k = last; k != Node::none; k = links[k].previous) {
        const Change &decision = links[k].decision;
        Interval &range = box[decision.column];
        if (decision.upper) range.upper = std::min(range.upper, decision.value);
        if (!decision.upper) range.lower = std::max(range.lower, decision.value);
    }
    std::vector<Row> rows;
    rows.reserve(box.size());
    for (const auto &[column, range] : box) rows.push_back(origin.row(column, range_of(range)));
    return rows;
}

} // namespace

Tree::Tree() : nodes_(1), path_{{0, infinity}} {}

uint32_t Tree::make_child(uint32_t parent, Change decision, double bound) {
    if (free_.empty()) {
        free_.push_back(nodes_.size());
        nodes_.emplace_back();
    }
    const uint32_t index = free_.back();
    free_.pop_back();
    Node &node = nodes_[index];
    node.parent = parent;
    node.children[0] = node.children[1] = Node::none;
    node.decision = decision;
    node.lost_part = false;
    node.bound = std::max(bound, nodes_[parent].bound);
    node.share = nodes_[parent].share / 2;
    node.distance = 0;
    return index;
}

void Tree::split(Change decision, double first_bound, double second_bound) {
    const uint32_t parent = path_.back().node;
    const uint32_t first = make_child(parent, decision, first_bound);
    const uint32_t second = make_child(parent, decision.opposite(), second_bound);
    nodes_[parent].children[0] = first;
    nodes_[parent].children[1] = second;
    has_split_ = true;
    kept_bytes_ += kept_bytes(nodes_[parent]);
    push(first);
}

// The sibling of the path's node at this depth, which is at least 1.
uint32_t Tree::aside(size_t depth) const {
    const Node &parent = nodes_[path_[depth - 1].node];
    return parent.children[parent.children[0] == path_[depth].node ? 1 : 0];
}

uint32_t Tree::better_child(uint32_t node) const {
    const auto [first, second] = nodes_[node].children;
    if (first == Node::none || second == Node::none) return std::min(first, second);
    return nodes_[second].bound < nodes_[first].bound ? second : first;
}

void Tree::push(uint32_t node) {
    path_.push_back({node, path_.back().least_aside});
    const uint32_t other = aside(depth());
    if (other != Node::none) path_.back().least_aside = std::min(path_.back().least_aside, nodes_[other].bound);
}

void Tree::gather(uint32_t node) {
    if (nodes_[node].is_leaf()) return;
    nodes_[node].bound = nodes_[better_child(node)].bound;
    nodes_[node].share = 0;
    for (const uint32_t child : nodes_[node].children) {
        if (child != Node::none) nodes_[node].share += nodes_[child].share;
    }
}

// Unlinks a subtree. The list of free nodes serves as the queue.
void Tree::remove(uint32_t node) {
    if (const uint32_t parent = nodes_[node].parent; parent != Node::none) {
        nodes_[parent].children[nodes_[parent].children[0] == node ? 0 : 1] = Node::none;
    }
    free_.push_back(node);
    for (size_t k = free_.size() - 1; k < free_.size(); ++k) {
        Node &freed = nodes_[free_[k]];
        kept_bytes_ -= kept_bytes(freed);
        release(freed.implied);
        release(freed.basis);
        for (const uint32_t child : freed.children) {
            if (child != Node::none) free_.push_back(child);
        }
    }
}

size_t Tree::advance(double keep, double good_enough) {
    share_done_ += current().share;
    uint32_t next = Node::none;
    while (next == Node::none) {
        remove(path_.back().node);
        path_.pop_back();
        if (path_.empty()) return 0;
        next = better_child(path_.back().node);
        if (next == Node::none || nodes_[next].bound <= keep) continue;
        share_done_ += nodes_[next].share;
        next = Node::none;
    }
    if (const double least = path_.back().least_aside; nodes_[next].bound > std::max(good_enough, least)) {
        do {
            gather(path_.back().node);
            next = aside(depth());
            path_.pop_back();
        } while (next == Node::none || nodes_[next].bound > least);
    }
    const size_t first_new = path_.size();
    for (; next != Node::none; next = better_child(next)) push(next);
    return first_new;
}

void Tree::mark_lost_part() {
    for (const Step &step : path_) nodes_[step.node].lost_part = true;
}

std::vector<Piece> Tree::take_piece(Outlet &outlet) {
    size_t level = 1;
    while (level < path_.size() && (aside(level) == Node::none || nodes_[aside(level)].bound > outlet.cutoff().keep)) {
        ++level;
    }
    if (level == path_.size()) return {};
    uint32_t node = aside(level);
    while (!nodes_[node].is_leaf()) node = better_child(node);
    std::vector<Piece> pieces = pieces_at({node}, outlet);
    do {
        remove(node);
        node = nodes_[node].parent;
    } while (nodes_[node].is_leaf());
    for (; node != Node::none; node = nodes_[node].parent) {
        nodes_[node].lost_part = true;
        gather(node);
    }
    const std::vector<Step> steps = std::exchange(path_, {path_.front()});
    for (size_t k = 1; k < steps.size(); ++k) push(steps[k].node);
    return pieces;
}

// Subtrees are opened in the order of their share, so that the work that is repeated is in the small ones.
std::vector<Piece> Tree::cover(Outlet &outlet, bool coarse) {
    constexpr size_t few = 48;
    if (is_done()) return {};
    for (size_t k = path_.size(); k-- > 0;) gather(path_[k].node);
    std::vector<uint32_t> tops;
    std::priority_queue<std::pair<double, uint32_t>> queue;
    for (queue.emplace(1, path_[0].node); !queue.empty();) {
        const uint32_t index = queue.top().second;
        const Node &node = nodes_[index];
        queue.pop();
        if (node.bound > outlet.cutoff().keep) continue;
        const bool forks = node.children[0] != Node::none && node.children[1] != Node::none;
        if (node.is_leaf() || (coarse && forks && !node.lost_part && tops.size() + queue.size() >= few)) {
            tops.push_back(index);
            continue;
        }
        for (const uint32_t child : node.children) {
            if (child != Node::none) queue.emplace(nodes_[child].share, child);
        }
    }
    return pieces_at(tops, outlet);
}

std::vector<Piece> Tree::pieces_at(const std::vector<uint32_t> &tops, Outlet &outlet) const {
    const auto links = std::make_shared<std::vector<Link>>();
    std::unordered_map<uint32_t, uint32_t> link_of{{path_[0].node, Node::none}};
    std::vector<Piece> pieces;
    for (const uint32_t top : tops) {
        std::vector<uint32_t> unlinked;
        for (uint32_t k = top; !link_of.contains(k); k = nodes_[k].parent) unlinked.push_back(k);
        for (size_t k = unlinked.size(); k-- > 0;) {
            const Node &node = nodes_[unlinked[k]];
            links->push_back({link_of[node.parent], node.decision});
            link_of[unlinked[k]] = links->size() - 1;
        }
        const auto rows = [links, last = link_of[top], origin = outlet.shared_origin()] {
            return rows_along(*links, last, *origin);
        };
        pieces.push_back({rows, outlet.objective_bound(nodes_[top].bound), nodes_[top].share});
    }
    return pieces;
}

} // namespace dioph::branch
