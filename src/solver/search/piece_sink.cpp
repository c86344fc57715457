#include "solver/search/piece_sink.hpp"

#include <algorithm>

#include "model/check.hpp"
#include "solver/pieces.hpp"

namespace dioph {
namespace {

bool same_left_side(const Row &a, const Row &b) {
    return std::equal(a.terms.begin(), a.terms.end(), b.terms.begin(), b.terms.end(),
                      [](const Term &s, const Term &t) { return s.column == t.column && s.value == t.value; });
}

// A range that is cut again at each stop stays one row.
std::vector<Row> narrowed_rows(std::vector<Row> rows, std::vector<Row> added) {
    const auto old_size = static_cast<ptrdiff_t>(rows.size());
    rows.reserve(rows.size() + added.size());
    for (Row &row : added) {
        const auto old_end = rows.begin() + old_size;
        const auto same = std::find_if(rows.begin(), old_end, [&](const Row &old) { return same_left_side(old, row); });
        if (same == old_end) {
            rows.push_back(std::move(row));
        } else {
            intersect(same->lower, same->upper, row.lower, row.upper);
        }
    }
    return rows;
}

} // namespace

Outlook outlook_of(const Piece &piece) { return {piece.share, piece.bound ? to_double(*piece.bound) : -HUGE_VAL}; }

Budget branch_budget(const Budget &outer, const Counters &counters) {
    Budget budget(outer.limits, outer.sizes);
    budget.limits.seconds -= outer.seconds();
    budget.counters = counters;
    return budget;
}

bool PieceSink::found(const RationalVector &point) {
    ensure(is_feasible(model_, point), "each point satisfies the caller's rows");
    take(point);
    if (goal_ != Goal::best) return goal_ != Goal::any;
    const Bound &best = cutoff();
    return !best || current_can_beat(*best);
}

void PieceSink::give(Piece piece) {
    piece.rows = [above = current_rows_, below = std::move(piece.rows)] { return narrowed_rows(*above, below()); };
    piece.bound = std::max(piece.bound, current_.bound);
    const double share = piece.share > 0 ? std::min(piece.share, 1.0) : 0; // an engine's estimate may be NaN
    share_given_ += share;
    piece.share = share * current_.share;
    keep(std::move(piece));
}

bool PieceSink::begin(Piece piece) {
    current_ = std::move(piece);
    at_start_ = outlook_of(current_);
    share_given_ = 0;
    const Bound &best = cutoff();
    return !best || current_can_beat(*best);
}

void PieceSink::search_current(Model stage, Budget &budget) {
    current_rows_ = std::make_shared<const std::vector<Row>>(current_.rows());
    stage.rows.insert(stage.rows.end(), current_rows_->begin(), current_rows_->end());
    try {
        search_model(std::move(stage), goal_, options_, *this, budget);
    } catch (const Stopped &) {
        give(piece_of({}));
    }
}

Outlook PieceSink::current_outlook(double share_done, double bound) const {
    return {at_start_.share * std::fmax(0.0, 1 - share_done - share_given_), std::fmax(at_start_.bound, bound)};
}

} // namespace dioph
