#include "solver/branch/search.hpp"

#include <algorithm>

#include "solver/branch/enclose.hpp"

namespace dioph::branch {

Search::Search(const Problem &problem, Session &session, const Settings &settings, Role role)
    : session_(session),
      budget_(session.budget),
      settings_(settings),
      role_(role),
      relaxation_(problem, session),
      brancher_(problem.columns()),
      jumps_(session.goal == Goal::best),
      levels_(1),
      most_snapshots_(std::min<size_t>(settings.snapshot_bytes / (relaxation_.simplex.bytes() + 1000), 64)),
      start_work_(budget_.counters.work),
      next_report_(start_work_ + 200'000) {}

bool Search::run(uint64_t work) {
    const uint64_t start = budget_.counters.work;
    while (!tree_.is_done() && !session_.satisfied) {
        if (budget_.counters.work - start >= work) return false;
        budget_.visit_nodes(1);
        budget_.spend(100);
        ++nodes_;
        if (role_ != Role::helper) attend_to_sink();
        if (visit() == Step::closed) advance();
    }
    return true;
}

void Search::attend_to_sink() {
    if (budget_.counters.work >= next_report_) {
        next_report_ = budget_.counters.work + 1'000'000;
        session_.sink.report(tree_.share_done(), relaxation_.outlet.rough_objective(tree_.least_bound()));
    }
    // The plain search is over before another worker could help, unless it is the only search there will be.
    const bool lasts = role_ == Role::full || session_.enumerates() || session_.gave;
    if (!lasts || !(settings_.eager || nodes_ % 64 == 0) || !session_.sink.wants_work()) return;
    for (Piece &piece : tree_.take_piece(relaxation_.outlet)) {
        session_.gave = true;
        session_.sink.give(std::move(piece));
    }
}

std::vector<Piece> Search::cover() { return tree_.cover(relaxation_.outlet, jumps_); }

// It throws nothing but allocation failures, so a stop finds the node either whole or split.
void Search::split(Change decision, double first_bound, double second_bound) {
    const size_t depth = tree_.depth();
    lp::Simplex &simplex = relaxation_.simplex;
    if (jumps_) {
        relaxation_.domain.changes_since(levels_[depth].mark, tree_.current().implied);
        if (tree_.bytes() < settings_.tree_bytes) simplex.get_basis(tree_.current().basis);
    }
    if (most_snapshots_ > 0 && nodes_ > 8) {
        const size_t slot = depth % most_snapshots_;
        simplex.shrink();
        while (snapshots_.size() <= slot) snapshots_.push_back(simplex);
        snapshots_[slot] = simplex;
        budget_.counters.work += simplex.bytes() / 16;
        for (size_t k = slot; k < depth; k += most_snapshots_) levels_[k].has_snapshot = false;
        levels_[depth].has_snapshot = true;
    }
    tree_.split(decision, first_bound, second_bound);
    levels_.resize(depth + 1);
    levels_.push_back({relaxation_.domain.mark()});
}

// Going to the best leaf finds good points sooner, but costs pivots and memory. It is done less and less often while
// the best point stays the same.
double Search::good_enough() {
    if (found_ != session_.found) {
        found_ = session_.found;
        last_improved_ = nodes_;
    }
    if (!jumps_ || tree_.bytes() >= settings_.tree_bytes) return infinity;
    if (settings_.eager) return -infinity;
    const double pause = 10 + static_cast<double>(nodes_ - last_improved_) / 500;
    if (static_cast<double>(nodes_ - last_jump_) < pause) return infinity;
    const double least = tree_.least_bound(), keep = relaxation_.outlet.cutoff().keep;
    if (std::isinf(keep) && nodes_ - last_jump_ < 100) return infinity;
    last_jump_ = nodes_;
    return std::isinf(keep - least) ? least : least + 0.15 * (keep - least);
}

void Search::advance() {
    const size_t first_new = tree_.advance(relaxation_.outlet.cutoff().keep, good_enough());
    if (!tree_.is_done()) enter(first_new);
}

// Brings the domain and the simplex to the state in which the new leaf's parent was split.
void Search::enter(size_t first_new) {
    Domain &domain = relaxation_.domain;
    const size_t depth = tree_.depth();
    domain.undo(levels_[first_new].mark);
    levels_.resize(first_new);
    for (size_t k = first_new; k < depth; ++k) {
        levels_.push_back({domain.mark()});
        for (const Change &change : tree_.at(k).implied) domain.tighten(change);
    }
    domain.skip_propagation();
    levels_.push_back({domain.mark()});
    const bool near = std::exchange(levels_[first_new - 1].has_snapshot, false);
    if (near) std::swap(relaxation_.simplex, snapshots_[(first_new - 1) % most_snapshots_]);
    if (tree_.at(depth - 1).basis.empty() || (near && first_new == depth)) return;
    for (const uint32_t j : relaxation_.integers) relaxation_.simplex.set_bounds(j, domain[j]);
    relaxation_.simplex.load(tree_.at(depth - 1).basis);
}

std::vector<Range> Search::root_box() {
    const Problem &problem = relaxation_.problem;
    std::vector<Range> box = problem.program.bounds;
    if (root_box_.empty()) return box;
    for (const uint32_t j : relaxation_.integers) narrow(box[j], range_of(root_box_[j]));
    const double keep = relaxation_.outlet.cutoff().keep;
    for (const RootSlope &root : root_slopes_) {
        const Change change = bound_from_slope(root.column, root.slope, root.end, root_bound_, keep);
        narrow(box[root.column], range_of(change.upper ? Interval{.upper = change.value} : Interval{change.value}));
    }
    return box;
}

bool Search::should_restart() {
    if (session_.gave || tree_.share_done() > 0.5) return false;
    if (!bounded_with_cutoff_ && relaxation_.outlet.cutoff().limit && has_infinite_bound(root_box_)) return true;
    const std::vector<Range> box = root_box();
    const auto fixed = std::count_if(box.begin(), box.end(), [](const Range &range) { return range.is_point(); });
    return fixed > 0 && (settings_.eager || 5 * static_cast<size_t>(fixed) >= relaxation_.integers.size());
}

} // namespace dioph::branch
