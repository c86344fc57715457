#include "solver/branch/domain.hpp"

#include <algorithm>

namespace dioph::branch {
namespace {

// Added to the size of an entry, it makes a relative error of 2^-52 cover the image's absolute one.
constexpr double entry_floor = 0x1p-240;

// A bound on the error of side - (the sum of `count` products), where `mass` is the sum of
// (|entry| + entry_floor) * |value| and |side|. Each entry is off by 2^-52 of that, the side by 2^-51, each product by
// 2^-53 and each addition by 2^-53 of the mass: (count + 8) * 2^-53 in all, to first order. The factor below is twice
// that, which covers the higher orders and its own rounding. The last term covers underflow and tiny sides.
double sum_error(size_t count, double mass) { return static_cast<double>(count + 8) * 0x1p-52 * mass + 0x1p-290; }

} // namespace

Domain::Domain(const Image &image, const std::vector<uint8_t> &integer, Budget &budget)
    : image_(image),
      integer_(integer),
      budget_(budget),
      columns_(lp::transposed(image.rows, image.columns())),
      box_(image.bounds),
      queued_(2 * image.rows.size()) {
    trail_.reserve(4 * box_.size());
    queue_.reserve(queued_.size());
}

bool Domain::tighten(Change change) {
    if (integer_[change.column] != 0) change.value = change.upper ? std::floor(change.value) : std::ceil(change.value);
    const Interval &range = box_[change.column];
    if (change.upper ? change.value < range.lower : change.value > range.upper) return false;
    const bool tighter = change.upper ? change.value < range.upper : change.value > range.lower;
    if (!tighter || std::abs(change.value) > lp::largest_bound) return true;
    std::swap(bound(change.column, change.upper), change.value);
    trail_.push_back(change);
    return true;
}

void Domain::undo(size_t mark) {
    for (; trail_.size() > mark; trail_.pop_back())
        bound(trail_.back().column, trail_.back().upper) = trail_.back().value;
    propagated_ = std::min(propagated_, mark);
}

void Domain::changes_since(size_t mark, std::vector<Change> &out) const {
    out.assign(trail_.begin() + static_cast<ptrdiff_t>(mark), trail_.end());
    for (Change &change : out) change.value = change.upper ? box_[change.column].upper : box_[change.column].lower;
}

void Domain::enqueue(size_t row, bool upper) {
    const size_t key = 2 * row + (upper ? 1 : 0);
    if (queued_[key] != 0 || std::isinf(upper ? image_.sides[row].upper : image_.sides[row].lower)) return;
    queued_[key] = 1;
    queue_.push_back(key);
}

// A small step on a wide range is not followed up, as two rows can trade such steps for ever.
void Domain::enqueue_changes() {
    for (; propagated_ < trail_.size(); ++propagated_) {
        const Change &before = trail_[propagated_];
        const double step = std::abs(bound(before.column, before.upper) - before.value);
        if (step < 0.05 * std::min(width(before.column), 1e3 + std::abs(before.value))) continue;
        for (const auto [row, value] : columns_[before.column]) enqueue(row, (value > 0) != before.upper);
    }
}

bool Domain::propagate_all() {
    for (size_t i = 0; i < image_.rows.size(); ++i) {
        enqueue(i, false);
        enqueue(i, true);
    }
    return propagate(8);
}

// It gives up after as many visits as `passes` over all rows would make.
bool Domain::propagate(size_t passes) {
    enqueue_changes();
    bool feasible = true;
    const size_t most = passes * queued_.size();
    for (size_t k = 0; k < queue_.size(); ++k) {
        const size_t key = queue_[k], row = key / 2;
        queued_[key] = 0;
        if (!feasible || k > most) continue;
        feasible = key % 2 == 1 ? propagate_side(row, 1, image_.sides[row].upper)
                                : propagate_side(row, -1, -image_.sides[row].lower);
        enqueue_changes();
    }
    queue_.clear();
    return feasible;
}

// For the row sign * (a . x) <= side. Each column has an anchor: the bound at which its term is least, or 0 if that
// bound is infinite. `slack` is at least the exact side - (the sum of the terms at their anchors). So, if all other
// anchors are bounds, sign * a * (x - anchor) <= slack. Dividing by the stored a and adding the anchor is off by less
// than 2^-50 of the sizes of the two summands.
bool Domain::propagate_side(size_t row, double sign, double side) {
    const auto cells = image_.rows[row];
    budget_.spend(10 + 4 * cells.size());
    double sum = 0, mass = std::abs(side), widest = 0;
    const Cell<double> *endless = nullptr;
    for (const Cell<double> &cell : cells) {
        const Interval &range = box_[cell.index];
        const double ends[2] = {range.upper, range.lower};
        const double a = sign * cell.value, anchor = ends[a > 0 ? 1 : 0];
        if (std::isinf(anchor)) {
            if (endless != nullptr) return true;
            endless = &cell;
            continue;
        }
        sum += a * anchor;
        mass += (std::abs(a) + entry_floor) * std::abs(anchor);
        widest = std::max(widest, std::abs(a) * (range.upper - range.lower));
    }
    const double slack = side - sum + sum_error(cells.size(), mass);
    const auto restrict = [&](const Cell<double> &cell, double anchor) {
        if (std::abs(cell.value) < entry_floor) return true;
        const double a = sign * cell.value, step = slack / a;
        const double value = anchor + step + std::copysign(0x1p-50 * (std::abs(anchor) + std::abs(step)) + 0x1p-900, a);
        const double old = bound(cell.index, a > 0);
        const double worthwhile = 0.05 * std::min(width(cell.index), std::abs(value)) + 1e-6;
        if (integer_[cell.index] == 0 && (a > 0 ? old - value : value - old) < worthwhile) return true;
        return tighten({cell.index, a > 0, value});
    };
    if (endless != nullptr) return restrict(*endless, 0);
    if (slack < 0) return false;
    if (widest <= slack) return true;
    for (const Cell<double> &cell : cells) {
        if (std::abs(cell.value) * width(cell.index) <= slack) continue;
        if (!restrict(cell, bound(cell.index, sign * cell.value < 0))) return false;
    }
    return true;
}

// A row that is not shifted has integer values, so it holds if it is broken by less than 1. A finite side that the
// image makes infinite is beyond the reach of such a box.
bool Domain::is_all_feasible() const {
    for (size_t i = 0; i < image_.rows.size(); ++i) {
        const auto cells = image_.rows[i];
        budget_.spend(10 + 3 * cells.size());
        double least = 0, most = 0, mass = 0;
        for (const auto [j, a] : cells) {
            const double low = a * box_[j].lower, high = a * box_[j].upper;
            least += std::min(low, high);
            most += std::max(low, high);
            mass += (std::abs(a) + entry_floor) * std::max(-box_[j].lower, box_[j].upper);
        }
        const auto holds = [&](double value, double side) {
            const double excess = value - side + sum_error(cells.size(), mass + std::abs(side));
            return side == infinity || excess < (image_.row_shift[i] == 0 ? 1 : 0);
        };
        if (!holds(most, image_.sides[i].upper) || !holds(-least, -image_.sides[i].lower)) return false;
    }
    return true;
}

Range range_of(const Interval &interval) {
    Range range;
    if (std::isfinite(interval.lower)) range.lower.emplace(std::floor(interval.lower));
    if (std::isfinite(interval.upper)) range.upper.emplace(std::ceil(interval.upper));
    return range;
}

} // namespace dioph::branch
