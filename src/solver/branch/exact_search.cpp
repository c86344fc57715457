#include "solver/branch/exact_search.hpp"

#include <algorithm>
#include <cmath>

namespace dioph::branch {
namespace {

std::optional<size_t> last_fractional(const Problem &problem, const lp::Fractions &point) {
    for (size_t j = problem.columns(); j-- > 0;) {
        if (problem.integer[j] == 0) continue;
        if (mpz_divisible_p(point.numerators[j].get_mpz_t(), point.denominator.get_mpz_t()) == 0) return j;
    }
    return std::nullopt;
}

class ExactSearch {
  public:
    ExactSearch(const Problem &problem, std::vector<Range> box, Session &session, size_t free_depth)
        : problem_(problem),
          session_(session),
          outlet_(problem, session),
          exact_(problem.program, session.budget),
          box_(std::move(box)),
          free_depth_(free_depth) {}

    void run(bool may_give) {
        while (!session_.satisfied) {
            session_.budget.visit_nodes(1);
            session_.budget.spend(100 * box_.size() + 100);
            if (may_give && session_.sink.wants_work()) give_waiting(1);
            if (!visit() && !backtrack()) return;
        }
    }

    void give_rest() {
        give(box_, least_cost_, levels_.size());
        give_waiting(levels_.size());
    }

  private:
    // A split of one column's range `whole`. The part `other` may still be waiting.
    struct Level {
        size_t column;
        Range whole;
        std::optional<Range> other;
        Bound least_cost;
    };

    // Returns whether the node was split.
    bool visit() {
        if (least_cost_ && !outlet_.matters(*least_cost_)) return false;
        if (session_.goal == Goal::count && count_whole_box()) return false;
        const lp::ExactSolution solution = exact_.solve(box_, {}, outlet_.cutoff().limit);
        ensure(solution.outcome != lp::Outcome::unbounded, "the relaxation of an engine's model is bounded");
        if (solution.outcome != lp::Outcome::optimal) return false;
        least_cost_ = lp::cost_of(problem_.program, solution.point);
        if (!outlet_.matters(*least_cost_)) return false;
        std::optional<size_t> column = last_fractional(problem_, solution.point);
        const bool fractional = column.has_value();
        if (!column && session_.enumerates()) column = narrowest_open();
        if (!column) {
            outlet_.offer(solution.point);
            return false;
        }
        const Rational value = fraction(solution.point.numerators[*column], solution.point.denominator);
        split(*column, value, !fractional || levels_.size() > free_depth_);
        return true;
    }

    void split(size_t column, const Rational &value, bool halve) {
        const Range whole = box_[column];
        Integer last =
            halve && whole.lower && whole.upper ? floor_div(*whole.lower + *whole.upper, 2) : floor_of(value);
        if (whole.upper && last == *whole.upper) --last;
        Range first{whole.lower, last}, second{last + 1, whole.upper};
        if (round_of(value) > last) std::swap(first, second);
        levels_.push_back({column, whole, std::move(second), least_cost_});
        box_[column] = std::move(first);
    }

    bool backtrack() {
        for (; !levels_.empty(); levels_.pop_back()) {
            Level &level = levels_.back();
            box_[level.column] = level.other ? *level.other : level.whole;
            if (!std::exchange(level.other, std::nullopt)) continue;
            least_cost_ = level.least_cost;
            return true;
        }
        return false;
    }

    std::optional<size_t> narrowest_open() const {
        std::optional<size_t> best;
        IntegerBound least;
        for (size_t j = 0; j < box_.size(); ++j) {
            if (problem_.integer[j] == 0 || box_[j].is_point()) continue;
            IntegerBound width;
            if (box_[j].lower && box_[j].upper) width = *box_[j].upper - *box_[j].lower;
            if (least && (!width || *width > *least)) continue;
            best = j;
            least = width;
        }
        return best;
    }

    bool count_whole_box() {
        if (!problem_.is_pure()) return false;
        for (const Constraint &row : problem_.program.rows) {
            session_.budget.spend_products(2 * row.entries.size(), 0);
            if (!contains(row.sides, activity(row.entries, box_))) return false;
        }
        Integer points = 1;
        for (const Range &range : box_) {
            if (!range.lower || !range.upper || range.is_empty()) return false;
            session_.budget.spend_products(1, bits(points));
            points *= *range.upper - *range.lower + 1;
        }
        session_.sink.counted(points);
        return true;
    }

    // The `most` shallowest parts that are waiting.
    void give_waiting(size_t most) {
        std::vector<Range> box = box_;
        for (size_t k = levels_.size(); k-- > 0;) box[levels_[k].column] = levels_[k].whole;
        for (size_t k = 0; k < levels_.size() && most > 0; ++k) {
            Level &level = levels_[k];
            if (level.other) {
                box[level.column] = *std::exchange(level.other, std::nullopt);
                give(box, level.least_cost, k + 1);
                --most;
            }
            const auto again = std::find_if(levels_.begin() + static_cast<ptrdiff_t>(k) + 1, levels_.end(),
                                            [&](const Level &deeper) { return deeper.column == level.column; });
            box[level.column] = again == levels_.end() ? box_[level.column] : again->whole;
        }
    }

    void give(const std::vector<Range> &box, const Bound &least_cost, size_t depth) {
        std::vector<Row> rows;
        for (size_t j = 0; j < box.size(); ++j) {
            if (!contains(box[j], problem_.program.bounds[j])) rows.push_back(problem_.origin.row(j, box[j]));
        }
        session_.gave = true;
        session_.sink.give({.rows = [rows = std::move(rows)] { return rows; },
                            .bound = least_cost ? outlet_.objective_bound(*least_cost) : std::nullopt,
                            .share = std::exp2(-static_cast<double>(depth))});
    }

    const Problem &problem_;
    Session &session_;
    Outlet outlet_;
    lp::ExactLp exact_;
    std::vector<Range> box_;
    size_t free_depth_;
    Bound least_cost_; // in the box
    std::vector<Level> levels_;
};

} // namespace

void search_exactly(const Problem &problem, std::vector<Range> box, Session &session, bool may_give,
                    size_t free_depth) {
    ExactSearch search(problem, std::move(box), session, free_depth);
    try {
        search.run(may_give);
    } catch (const Stopped &) {
        if (!may_give) throw;
        search.give_rest();
    }
}

} // namespace dioph::branch
