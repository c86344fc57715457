// The pivoting rules of the floating simplex. The dual method does the work, on costs that are shifted where the start
// is not dual feasible or the method stalls. The primal method then removes the effect of the shifts.
#include <algorithm>
#include <cmath>

#include "lp/simplex.hpp"

namespace dioph::lp {
namespace {

// A fixed number between 1 and 2 for each variable.
double jitter(size_t variable) { return 1 + static_cast<uint32_t>((variable + 1) * 2654435761U) * 0x1p-32; }

} // namespace

// Column q of T is in the scratch space. The leaving variable goes to one of its bounds.
template <class Form>
void Simplex::exchange(Form &form, size_t r, size_t q, const double *row, bool to_upper) {
    ++budget_->counters.pivots;
    const double *column = shared_->column.data();
    const Interval &range = ranges_[layout_.basic[r]];
    const double step = ((to_upper ? range.upper : range.lower) - basic_values_[r]) / column[r];
    const double price = costs_[q] / row[q];
    double *values = basic_values_.data(), *costs = costs_.data();
    for (size_t i = 0, m = height(); i < m; ++i) values[i] += step * column[i];
    values[r] = values_[q] + step;
    objective_ += costs[q] * step;
    if (price != 0) {
        for (size_t k = 0, n = width(); k < n; ++k) costs[k] -= price * row[k];
    }
    costs[q] = price;
    form.pivot(r, q, column);
    layout_.exchange(r, q);
    rest(q, to_upper);
}

// A dense form gets there by pivots, which are few if the bases are alike.
void Simplex::load(const Basis &basis) {
    DenseForm *form = std::get_if<DenseForm>(&form_);
    if (form == nullptr || must_reload_ || form->is_stale()) return reload(basis);
    apply_moves();
    for (size_t q = 0; q < width(); ++q) {
        if (basis[layout_.nonbasic[q]] != Place::basic) continue;
        budget_->spend(form->pivot_work() + 4 * height());
        form->column(q, layout_, shared_->column.data());
        const std::optional<size_t> r = row_to_replace(shared_->column.data(), basis, layout_);
        const Interval range = r ? ranges_[layout_.basic[*r]] : Interval{};
        const bool to_upper = r && basis[layout_.basic[*r]] == Place::upper;
        if (std::isinf(to_upper ? range.upper : range.lower) || std::abs(shared_->column[*r]) < 1e-5)
            return reload(basis);
        exchange(*form, *r, q, form->row(*r, layout_), to_upper);
    }
    for (size_t q = 0; q < width(); ++q) move_to_end(q, basis[layout_.nonbasic[q]] == Place::upper);
    dual_feasible_ = false;
}

void Simplex::make_dual_feasible() {
    for (size_t q = 0; q < width(); ++q) {
        const bool rises = costs_[q] < 0;
        if (std::abs(costs_[q]) <= dual_tolerance || (rises ? can_rise_[q] : can_fall_[q]) == 0) continue;
        const size_t v = layout_.nonbasic[q];
        if (std::abs(rises ? ranges_[v].upper : ranges_[v].lower) < 1e7) {
            move_to_end(q, rises);
        } else {
            shift_cost(q, (can_rise_[q] - can_fall_[q]) * 1e-6 * jitter(v) - costs_[q]);
        }
    }
    dual_feasible_ = true;
}

void Simplex::perturb() {
    for (size_t q = 0; q < width(); ++q) {
        const size_t v = layout_.nonbasic[q];
        shift_cost(q, (can_rise_[q] - can_fall_[q]) * (1e-8 + 1e-6 * std::abs(shared_->scaled.cost[v])) * jitter(v));
    }
}

template <class Form>
size_t Simplex::choose_leaving(const Form &form) const {
    size_t best = none;
    double best_score = 0;
    for (size_t r = 0, m = height(); r < m; ++r) {
        const Interval &range = ranges_[layout_.basic[r]];
        const double value = basic_values_[r], excess = std::max(range.lower - value, value - range.upper);
        if (excess <= primal_tolerance || excess <= 1e-13 * std::abs(value)) continue;
        const double score = excess * excess / form.weight(r, movable_.data());
        if (!(score > best_score)) continue;
        best = r;
        best_score = score;
    }
    return best;
}

// The ratio test with bound flipping. The leaving variable must move by `excess` the way of `sign`. Candidates are
// passed in groups of nearly equal ratio (Harris), and flipped as long as that leaves some of the excess.
size_t Simplex::choose_entering(const double *row, double sign, double excess) {
    Candidate *const all = shared_->candidates.data();
    Candidate *first = all, *last = all;
    for (size_t q = 0, n = width(); q < n; ++q) {
        const double entry = sign * row[q];
        last->column = q;
        last += std::max(entry * can_rise_[q], -entry * can_fall_[q]) > pivot_tolerance ? 1 : 0;
    }
    for (Candidate *c = first; c != last; ++c) {
        const double entry = sign * row[c->column];
        c->size = std::abs(entry);
        c->ratio = std::max(0.0, costs_[c->column] / entry);
    }
    const auto reach = [&](const Candidate &c) {
        const Interval &range = ranges_[layout_.nonbasic[c.column]];
        return c.size * (range.upper - range.lower);
    };
    const Candidate *chosen = nullptr, *flipped_end = all;
    for (size_t pass = 0; first != last; ++pass) {
        double least = infinity;
        if (pass >= 8 && last - first > 32) { // a long step: halve the list
            Candidate *middle = first + (last - first) / 2;
            std::nth_element(first, middle, last, [](const auto &a, const auto &b) { return a.ratio < b.ratio; });
            double sum = 0;
            for (const Candidate *c = first; c != middle; ++c) sum += reach(*c);
            if (sum < excess - primal_tolerance) {
                excess -= sum;
                first = middle;
            } else {
                last = middle;
            }
            continue;
        }
        const Candidate *lead = first;
        for (const Candidate *c = first; c != last; ++c) {
            if (c->ratio >= least) continue;
            const double relaxed = c->ratio + dual_tolerance / c->size;
            if (relaxed < least) lead = c;
            least = std::min(least, relaxed);
        }
        least = std::max(least, lead->ratio);
        Candidate *const group = first;
        const Candidate *largest = group;
        for (Candidate *c = first; c != last; ++c) {
            if (c->ratio > least) continue;
            std::swap(*c, *first);
            excess -= reach(*first);
            if (first->size > largest->size) largest = first;
            ++first;
        }
        if (chosen == nullptr || largest->size > 1e-5 || largest->size >= chosen->size) {
            chosen = largest;
            flipped_end = group;
        }
        if (!(excess > primal_tolerance)) {
            for (const Candidate *c = all; c != flipped_end; ++c) move_to_end(c->column, can_rise_[c->column] != 0);
            return chosen->column;
        }
    }
    return none;
}

template <class Form>
Outcome Simplex::run_dual(Form &form, double limit, size_t &pivots) {
    for (size_t stalled = 0;; --pivots) {
        if (must_reload_ || form.is_stale()) refresh();
        if (!dual_feasible_) make_dual_feasible();
        apply_moves();
        if (limit < infinity && shifts_.empty() && objective() > limit) return Outcome::cut_off;
        const size_t r = choose_leaving(form);
        if (r == none) return Outcome::optimal;
        if (pivots == 0) return Outcome::unfinished;
        budget_->spend(form.pivot_work() + 5 * ranges_.size() + 50);
        const Interval &range = ranges_[layout_.basic[r]];
        const bool too_high = basic_values_[r] > range.upper;
        const double *row = form.row(r, layout_);
        const size_t q = too_high ? choose_entering(row, -1, basic_values_[r] - range.upper)
                                  : choose_entering(row, 1, range.lower - basic_values_[r]);
        if (q == none) {
            failed_row_ = r;
            return Outcome::infeasible;
        }
        apply_moves();
        form.column(q, layout_, shared_->column.data());
        if (!(std::abs(shared_->column[r] - row[q]) <= 1e-6 * std::abs(row[q]))) {
            refresh();
            continue;
        }
        const bool degenerate = std::abs(costs_[q]) <= dual_tolerance;
        // A cost that is on the wrong side by rounding must not be magnified by a small pivot.
        if (costs_[q] * row[q] * (too_high ? -1 : 1) < 0) costs_[q] = 0;
        exchange(form, r, q, row, too_high);
        stalled = degenerate ? stalled + 1 : 0;
        if (stalled % 32 == 31) perturb();
    }
}

size_t Simplex::choose_improving(const std::vector<double> &weights) const {
    size_t best = none;
    double best_score = 0;
    for (size_t q = 0; q < width(); ++q) {
        const double gain = std::max(-costs_[q] * can_rise_[q], costs_[q] * can_fall_[q]);
        if (gain <= dual_tolerance || !(gain * gain > best_score * weights[q])) continue;
        best = q;
        best_score = gain * gain / weights[q];
    }
    return best;
}

// Harris's ratio test, for the column in the scratch space moving the way of `sign` by at most `step`.
size_t Simplex::choose_blocking(double sign, double &step) const {
    const std::vector<double> &column = shared_->column;
    const auto room = [&](size_t r) {
        const Interval &range = ranges_[layout_.basic[r]];
        return std::max(0.0, sign * column[r] > 0 ? range.upper - basic_values_[r] : basic_values_[r] - range.lower);
    };
    double relaxed = infinity;
    for (size_t r = 0; r < height(); ++r) {
        const double size = std::abs(column[r]);
        if (size > pivot_tolerance) relaxed = std::min(relaxed, (room(r) + primal_tolerance / 4) / size);
    }
    if (step <= relaxed) return none;
    size_t best = none;
    double largest = pivot_tolerance;
    for (size_t r = 0; r < height(); ++r) {
        const double size = std::abs(column[r]);
        if (size <= largest || !(room(r) / size <= relaxed)) continue;
        best = r;
        largest = size;
        step = room(r) / size;
    }
    return best;
}

// With Devex pricing.
template <class Form>
Outcome Simplex::run_primal(Form &form, size_t &pivots) {
    std::vector<double> weights(width(), 1);
    for (;; --pivots) {
        if (form.is_stale()) refresh();
        const size_t q = choose_improving(weights);
        if (q == none) return Outcome::optimal;
        if (pivots == 0) return Outcome::unfinished;
        budget_->spend(form.pivot_work() + 5 * ranges_.size() + 50);
        const double sign = costs_[q] < 0 ? 1 : -1;
        const Interval &range = ranges_[layout_.nonbasic[q]];
        double step = sign > 0 ? range.upper - values_[q] : values_[q] - range.lower;
        form.column(q, layout_, shared_->column.data());
        const size_t r = choose_blocking(sign, step);
        if (step == infinity) return Outcome::unbounded;
        if (r == none) {
            move_to_end(q, sign > 0);
            apply_moves();
            continue;
        }
        const double *row = form.row(r, layout_);
        if (!(std::abs(shared_->column[r] - row[q]) <= 1e-6 * std::abs(row[q]))) {
            refresh();
            continue;
        }
        const double reference = weights[q] / (row[q] * row[q]);
        for (size_t k = 0; k < width(); ++k) weights[k] = std::max(weights[k], reference * row[k] * row[k]);
        weights[q] = std::max(1.0, reference);
        if (reference > 1e8) std::fill(weights.begin(), weights.end(), 1);
        exchange(form, r, q, row, sign * shared_->column[r] > 0);
    }
}

Outcome Simplex::solve(double limit, size_t pivots) {
    if (pivots == 0) pivots = 1000 + 30 * ranges_.size();
    const auto run = [&](auto &form) {
        for (int round = 0;; ++round) {
            Outcome outcome = run_dual(form, limit, pivots);
            if (shifts_.empty()) return outcome;
            remove_shifts();
            if (outcome == Outcome::optimal) outcome = run_primal(form, pivots);
            if (outcome != Outcome::optimal || round == 3) return outcome;
        }
    };
    const Outcome outcome = std::visit(run, form_);
    return outcome == Outcome::optimal && !std::isfinite(objective()) ? Outcome::unfinished : outcome;
}

} // namespace dioph::lp
