#include "solver/ball/search.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace dioph::ball {
namespace {

constexpr uint64_t work_per_batch = 100'000;

} // namespace

Search::Search(const Prepared &prepared, Goal goal, Sink &sink, Budget &budget)
    : prepared_(prepared),
      goal_(goal),
      sink_(sink),
      budget_(budget),
      lines_(prepared.box, prepared.geometry, prepared.ceilings, budget),
      walk_(prepared.geometry),
      pieces_(prepared.box),
      work_per_node_(40 + prepared.geometry.ranges * (prepared.geometry.axis_count + 20) / 64),
      expected_nodes_(std::exp2(prepared.tree.log_nodes(prepared.profile))) {}

RationalVector Search::point_at(const std::vector<int64_t> &z, int64_t first) const {
    const Box &box = prepared_.box;
    RationalVector point(box.origin.begin() + static_cast<ptrdiff_t>(box.ranges()), box.origin.end());
    for (size_t k = 0; k < box.dimension(); ++k) {
        const Integer value = integer_of(k == 0 ? first : z[k]);
        if (sgn(value) == 0) continue;
        for (size_t j = 0; j < point.size(); ++j)
            add_product(point[j].get_num(), value, box.basis[k][box.ranges() + j]);
    }
    return point;
}

// Each of these returns false once the sink wants no more.

bool Search::report_points() {
    const Box &box = prepared_.box;
    RationalVector point = point_at(walk_.values(), unreported_.first);
    while (!unreported_.empty()) {
        budget_.spend_products(point.size() + 1, 64);
        ++unreported_.first;
        if (!sink_.found(point)) return false;
        for (size_t j = 0; j < point.size(); ++j) point[j].get_num() += box.basis[0][box.ranges() + j];
    }
    return true;
}

bool Search::report_best(const Walk &walk, Span span) {
    const Box &box = prepared_.box;
    const Objective none, &objective = prepared_.model.objectives.empty() ? none : prepared_.model.objectives[0];
    Rational slope;
    for (const Term &term : objective.terms) slope += term.value * box.basis[0][box.ranges() + term.column];
    const RationalVector point = point_at(walk.values(), sgn(slope) > 0 ? span.first : span.last);
    budget_.counters.work += 20 * point.size() * (box.dimension() + 10);
    const Bound &cutoff = sink_.cutoff();
    return (cutoff && evaluate(objective, point) >= *cutoff) || sink_.found(point);
}

bool Search::take_line(Walk &walk) {
    const Span span = lines_.solutions(walk.values(), walk.line());
    budget_.counters.work += lines_.cost();
    walk.leave_line();
    if (span.empty()) return true;
    switch (goal_) {
        case Goal::any:
            sink_.found(point_at(walk.values(), span.first + span.size() / 2));
            return false;
        case Goal::best:
            return report_best(walk, span);
        case Goal::count:
            tally_ += static_cast<uint64_t>(span.size());
            return true;
        case Goal::all:
            unreported_ = span;
            return report_points();
    }
    return true;
}

void Search::give(Branch branch) {
    given_share_ += branch.share;
    sink_.give(pieces_.piece_of(std::move(branch)));
}

// Returns whether a piece was given away.
bool Search::account(uint64_t nodes) {
    visited_ += nodes;
    batch_ = std::min(2 * batch_, 1 + work_per_batch / work_per_node_);
    if (tally_ != 0) sink_.counted(Integer(static_cast<unsigned long>(std::exchange(tally_, 0))));
    budget_.visit_nodes(nodes);
    budget_.spend(nodes * work_per_node_);
    if (!may_give_) return false;
    sink_.report(std::max(0.0, 1 - given_share_ - walk_.share_left()), NAN);
    if (!sink_.wants_work()) return false;
    // A piece has to be worth preparing again.
    const Box &box = prepared_.box;
    const double preparation = double(box.dimension() * box.dimension() * box.origin.size()) / 40;
    std::optional<Branch> branch = walk_.split_off(preparation / std::max(expected_nodes_, double(visited_)));
    if (branch) give(std::move(*branch));
    return branch.has_value();
}

// A walk other than the main one is interrupted when a piece is given away, since it would search that piece too.
Search::End Search::run(Walk &walk, double nodes) {
    const size_t n = prepared_.box.dimension();
    while (!walk.finished()) {
        if (nodes <= 0) return End::exhausted;
        const uint64_t work_limit = budget_.counters.work + work_per_batch;
        uint64_t visited = 0;
        while (visited < batch_ && !walk.finished() && budget_.counters.work < work_limit) {
            visited += walk.run(batch_ - visited, n);
            if (walk.at_line() && !take_line(walk)) {
                budget_.counters.nodes += visited;
                return End::satisfied;
            }
        }
        nodes -= double(visited);
        if (account(visited) && &walk != &walk_) return End::interrupted;
    }
    return End::exhausted;
}

// Passes over ever less likely nodes, about `nodes` in all. Returns whether one found a point.
bool Search::pass_over_likely_nodes(double nodes) {
    const double end = double(visited_) + nodes;
    for (double log_chance = -6; log_chance > -60; log_chance -= 2) {
        const uint64_t before = visited_;
        End outcome = End::interrupted;
        while (outcome == End::interrupted) {
            Walk pass = walk_;
            pass.narrow(prepared_.tree.likely_squares(prepared_.profile, log_chance));
            outcome = run(pass, end - double(visited_));
        }
        if (outcome == End::satisfied) return true;
        if (double(visited_) + 2 * double(visited_ - before) >= end) break;
    }
    return false;
}

// After a stop: finishes the lowest levels, so that they need not become pieces. It takes a few milliseconds at most,
// and a small part of what was spent before. Points may not be reported now, so a level that has one is left as it was.
// Returns the number of solutions in the finished levels.
Integer Search::finish_small_branches() {
    constexpr uint64_t most_work = 10'000'000;
    Integer solutions;
    auto work = static_cast<int64_t>(std::min(most_work, visited_ * work_per_node_ / 4));
    while (!walk_.finished()) {
        const Walk::Mark mark = walk_.mark();
        Integer here;
        while (walk_.level() <= mark.level) {
            if (work <= 0 || (goal_ != Goal::count && here > 0)) break;
            const uint64_t visited = walk_.run(1 + static_cast<uint64_t>(work) / work_per_node_, mark.level + 1);
            budget_.counters.nodes += visited;
            work -= static_cast<int64_t>(visited * work_per_node_);
            if (!walk_.at_line()) continue;
            here += integer_of(lines_.solutions(walk_.values(), walk_.line()).size());
            work -= static_cast<int64_t>(lines_.cost());
            walk_.leave_line();
        }
        if (walk_.level() <= mark.level || (goal_ != Goal::count && here > 0)) {
            walk_.go_back(mark);
            break;
        }
        solutions += here;
    }
    return solutions;
}

void Search::give_everything() {
    if (!unreported_.empty()) give(walk_.branch_of_line(unreported_));
    const Integer solutions = finish_small_branches();
    if (solutions > 0) sink_.counted(solutions);
    for (Branch &branch : walk_.split_all()) give(std::move(branch));
}

void Search::complete() {
    may_give_ = true;
    try {
        if (goal_ == Goal::any && expected_nodes_ > 20'000) {
            if (run(walk_, 1000) == End::satisfied) return;
            if (!walk_.finished() && pass_over_likely_nodes(expected_nodes_ / 4)) return;
        }
        run(walk_, HUGE_VAL);
    } catch (const Stopped &) {
        give_everything();
    }
}

bool Search::attempt(double nodes) {
    if (run(walk_, std::min(nodes, 1000.0)) == End::satisfied || walk_.finished()) return true;
    return pass_over_likely_nodes(nodes);
}

} // namespace dioph::ball
