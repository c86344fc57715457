// The work at one node. It is closed only by safe propagation, a safe bound or an exact LP.
#include <algorithm>

#include "solver/branch/enclose.hpp"
#include "solver/branch/exact_search.hpp"
#include "solver/branch/search.hpp"

namespace dioph::branch {

Search::Step Search::visit() {
    const Node &node = tree_.current();
    if (is_beyond(node.bound, relaxation_.outlet.cutoff().keep)) return Step::closed;
    if (tree_.depth() == 0) {
        if (!relaxation_.domain.propagate_all()) return Step::closed;
    } else if (!relaxation_.domain.tighten(node.decision) || !propagate()) {
        brancher_.observe(node.decision, std::nullopt, 1);
        return Step::closed;
    }
    for (rounds_ = 0;; ++rounds_) {
        const Step step = relax();
        if (session_.satisfied) return Step::closed;
        if (step != Step::again) return step;
        if (!relaxation_.domain.propagate()) return Step::closed;
    }
}

// On dense rows propagation can cost as much as the LP and find nothing. It runs while it pays, and else now and then.
bool Search::propagate() {
    Domain &domain = relaxation_.domain;
    const uint64_t start = budget_.counters.work;
    const double node_work = static_cast<double>(start - start_work_) / static_cast<double>(nodes_);
    const bool needed = settings_.eager || session_.enumerates();
    inferences_ = 0;
    if (propagation_credit_ < -5 && nodes_ % 16 != 0 && !needed) {
        domain.skip_propagation();
        return true;
    }
    const size_t mark = domain.mark();
    const bool feasible = domain.propagate();
    inferences_ = domain.mark() - mark;
    const double saved = !feasible ? 0.7 : inferences_ > 0 ? 0.2 : 0;
    const double cost = static_cast<double>(budget_.counters.work - start) / node_work;
    propagation_credit_ = std::clamp(propagation_credit_ + saved - cost, -6.0, 50.0);
    return feasible;
}

// Leaves the bound in proved_. If that is too weak to close the node, the outcome is not `cut_off`.
Outcome Search::solve_and_prove() {
    const double keep = relaxation_.outlet.cutoff().keep;
    Outcome outcome = relaxation_.solve(keep + 1e-9 * std::abs(keep));
    proved_ = relaxation_.prove(outcome);
    if (outcome == Outcome::optimal || is_beyond(proved_, keep)) return outcome;
    if (outcome != Outcome::cut_off && relaxation_.safe.leaning().empty()) relaxation_.simplex.refresh();
    outcome = relaxation_.solve(infinity);
    proved_ = relaxation_.prove(outcome);
    return outcome;
}

Search::Step Search::relax() {
    if (session_.enumerates()) {
        if (const std::optional<Step> step = settle_box()) return *step;
    }
    const Outcome outcome = solve_and_prove();
    const Cutoff &cutoff = relaxation_.outlet.cutoff();
    const double objective = relaxation_.simplex.objective();
    Node &node = tree_.current();
    if (rounds_ == 0 && node.distance > 0) {
        const double gain = (objective - node.parent_objective) / node.distance;
        const bool measured = outcome == Outcome::optimal || outcome == Outcome::cut_off;
        brancher_.observe(node.decision, measured ? std::optional(gain) : std::nullopt,
                          effect_of(is_beyond(proved_, cutoff.keep), inferences_));
    }
    if (is_beyond(proved_, cutoff.keep)) return Step::closed;
    node.bound = std::max(node.bound, proved_);
    if (outcome != Outcome::optimal) return settle_exactly(outcome);
    relaxation_.read_point();
    const bool integral = relaxation_.fractional.empty(),
               pure = relaxation_.integers.size() == relaxation_.point.size();
    if (!session_.enumerates() && pure && (integral || nodes_ < 64 || nodes_ % 16 == 0)) {
        relaxation_.try_rounding(relaxation_.point);
        if (session_.satisfied || is_beyond(proved_, relaxation_.outlet.cutoff().keep)) return Step::closed;
    }
    relaxation_.fix_by_slopes(proved_);
    if (integral && session_.enumerates() && bounded_ && suspicion_ == 0) return split_open_column();
    if (integral || objective >= cutoff.doubt || suspicion_ > 0) return settle_exactly(outcome);
    return bounded_ ? choose_and_split() : bound_columns();
}

// Done once, when the root turns out to need a split.
Search::Step Search::bound_columns() {
    bounded_ = true;
    bounded_with_cutoff_ = relaxation_.outlet.cutoff().limit.has_value();
    return relaxation_.bound_columns() ? Step::again : Step::closed;
}

Search::Step Search::settle_exactly(Outcome floating) {
    const bool looked_open =
        floating == Outcome::optimal && relaxation_.simplex.objective() < relaxation_.outlet.cutoff().doubt;
    const lp::ExactSolution solution = relaxation_.solve_exactly(relaxation_.exact_box(), floating);
    const Problem &problem = relaxation_.problem;
    const Rational cost = solution.outcome == Outcome::optimal ? lp::cost_of(problem.program, solution.point) : 0;
    if (solution.outcome != Outcome::optimal || !relaxation_.outlet.matters(cost)) {
        if (looked_open) suspicion_ = std::min(suspicion_ + 4, 64);
        return Step::closed;
    }
    suspicion_ = std::max(suspicion_ - 1, 0);
    tree_.current().bound = std::max(tree_.current().bound, relaxation_.outlet.in_image_down(cost));
    const bool readable = relaxation_.read_point(solution.point), integral = readable && relaxation_.fractional.empty();
    if (integral && !session_.enumerates()) {
        relaxation_.outlet.offer(solution.point);
        return Step::closed;
    }
    if (!bounded_) return bound_columns();
    if (!readable) return hand_over();
    if (integral) return split_open_column();
    return split_at(brancher_.choose(relaxation_, false).at);
}

Search::Step Search::choose_and_split() {
    if (tree_.depth() == 0) record_root();
    if (on_node) {
        on_node();
        if (session_.satisfied || is_beyond(proved_, relaxation_.outlet.cutoff().keep)) return Step::closed;
    }
    if (session_.goal == Goal::count && !spare_widest_column()) return split_open_column();
    const double objective = relaxation_.simplex.objective();
    const Choice choice = brancher_.choose(relaxation_, affords_trials());
    if (choice.kind == Choice::Kind::closed) return Step::closed;
    if (choice.kind == Choice::Kind::tightened) return Step::again;
    if (is_too_deep(choice.at.column)) return split_at(choice.at);
    const bool up = choice.up_first;
    split(choice.at.rounded(up), choice.bounds[up ? 1 : 0], choice.bounds[up ? 0 : 1]);
    tree_.current().distance = choice.at.distance(up);
    tree_.sibling().distance = choice.at.distance(!up);
    tree_.current().parent_objective = tree_.sibling().parent_objective = objective;
    return Step::split;
}

// Trials that tighten the node could go on for as long as a range is wide, so a node has only so many rounds.
bool Search::affords_trials() const {
    constexpr double share = 0.3, head_start = 1e7, delay = 3e4;
    const double allowance =
        share * static_cast<double>(budget_.counters.work - start_work_) + (role_ == Role::full ? head_start : -delay);
    return rounds_ < 30 && (settings_.eager || static_cast<double>(brancher_.trial_work()) < allowance);
}

// Splits beside the LP's point can peel off one value at a time. Halving keeps the depth, and so the memory, bounded.
bool Search::is_too_deep(size_t column) const {
    const size_t free_depth = settings_.free_depth * (1 + relaxation_.integers.size() / 40);
    return tree_.depth() >= free_depth && relaxation_.domain.width(column) > 3;
}

Search::Step Search::split_at(const Fractional &at) {
    if (is_too_deep(at.column)) return halve(at.column, at.value);
    split(at.rounded(at.distance(true) < 0.5));
    return Step::split;
}

// The half that is nearer to `value` comes first.
Search::Step Search::halve(uint32_t column, double value) {
    const Interval &range = relaxation_.domain[column];
    if (std::max(-range.lower, range.upper) >= safe_integer) return hand_over();
    const Change lower_half{column, true, std::floor((range.lower + range.upper) / 2)};
    split(value < lower_half.value + 0.5 ? lower_half : lower_half.opposite());
    return Step::split;
}

Search::Step Search::hand_over() {
    search_exactly(relaxation_.problem, relaxation_.exact_box(), session_, role_ != Role::helper, settings_.free_depth);
    if (session_.gave) tree_.mark_lost_part();
    return Step::closed;
}

void Search::record_root() {
    root_box_ = relaxation_.domain.box();
    root_bound_ = proved_;
    root_slopes_.clear();
    if (!jumps_ || std::isinf(proved_)) return;
    for (const uint32_t j : relaxation_.integers) {
        const double slope = relaxation_.safe.slope(j);
        if (slope != 0) root_slopes_.push_back({j, slope, slope > 0 ? root_box_[j].lower : root_box_[j].upper});
    }
}

} // namespace dioph::branch
