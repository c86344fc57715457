// The state of the floating simplex. The pivoting rules are in simplex_pivots.cpp.
#include "lp/simplex.hpp"

#include <algorithm>
#include <cmath>

namespace dioph::lp {

Simplex::Simplex(const Image &image, Budget &budget)
    : shared_(std::make_shared<Shared>(Shared{scaled_from(image, budget)})),
      budget_(&budget),
      form_(DenseForm(shared_->scaled)) {
    const Scaled &scaled = shared_->scaled;
    const size_t n = image.columns(), m = image.rows.size();
    if (!scaled.dense) form_ = SparseForm(scaled);
    shared_->inverse_unit.resize(n + m);
    shared_->column.resize(m);
    shared_->candidates.resize(n + 1);
    shared_->moves.reserve(std::max(n, m));
    ranges_.resize(n + m);
    Basis basis(n + m, Place::basic);
    for (size_t v = 0; v < n + m; ++v) {
        const double factor = shared_->inverse_unit[v] = 1 / scaled.unit[v];
        const Interval &range = v < n ? image.bounds[v] : image.sides[v - n];
        ranges_[v] = {range.lower * factor, range.upper * factor};
        if (v < n) basis[v] = std::abs(range.upper) < std::abs(range.lower) ? Place::upper : Place::lower;
    }
    basic_values_.resize(m);
    for (auto *vector : {&values_, &costs_, &can_rise_, &can_fall_, &movable_}) vector->resize(padded(n));
    reload(basis, true);
}

// Puts a nonbasic variable at the given end if that is finite, else at the other one, else at 0.
void Simplex::rest(size_t q, bool at_upper) {
    const Interval &range = ranges_[layout_.nonbasic[q]];
    const double wanted = at_upper ? range.upper : range.lower, other = at_upper ? range.lower : range.upper;
    const double value = values_[q] = std::isfinite(wanted) ? wanted : std::isfinite(other) ? other : 0;
    can_rise_[q] = value < range.upper ? 1 : 0;
    can_fall_[q] = value > range.lower ? 1 : 0;
    movable_[q] = range.lower < range.upper ? 1 : 0;
}

void Simplex::move_to_end(size_t q, bool upper) {
    const double before = values_[q];
    rest(q, upper);
    if (values_[q] != before) pending_.push_back({static_cast<uint32_t>(q), values_[q] - before});
}

void Simplex::apply_moves() {
    if (pending_.empty()) return;
    budget_->spend(pending_.size() * (shared_->scaled.dense ? height() : 20));
    std::visit([&](auto &form) { form.add_columns(pending_, layout_, basic_values_.data()); }, form_);
    pending_.clear();
}

void Simplex::rebound(size_t variable, Interval range) {
    const Interval before = std::exchange(ranges_[variable], range);
    if (is_basic(variable)) return;
    const size_t q = ~layout_.position[variable];
    if (range.lower < before.lower || range.upper > before.upper) dual_feasible_ = false;
    move_to_end(q, std::abs(costs_[q]) > dual_tolerance ? costs_[q] < 0 : can_rise_[q] == 0);
}

void Simplex::set_cost(Moves cost) {
    Scaled &scaled = shared_->scaled;
    std::fill(scaled.cost.begin(), scaled.cost.end(), 0);
    scaled.cost_unit = 0;
    for (const auto [v, c] : cost) scaled.cost_unit = std::max(scaled.cost_unit, std::abs(c) * scaled.unit[v]);
    if (scaled.cost_unit == 0) scaled.cost_unit = 1;
    for (const auto [v, c] : cost) scaled.cost[v] = c * scaled.unit[v] / scaled.cost_unit;
    shifts_.clear();
    compute_costs();
}

void Simplex::compute_costs() {
    const auto cost = [&](size_t v) { return shared_->scaled.cost[v] + (shifts_.empty() ? 0 : shifts_[v]); };
    std::vector<Cell<double>> &weights = shared_->moves;
    weights.clear();
    for (size_t q = 0; q < width(); ++q) costs_[q] = cost(layout_.nonbasic[q]);
    for (size_t r = 0; r < height(); ++r) {
        if (const double c = cost(layout_.basic[r]); c != 0) weights.push_back({static_cast<uint32_t>(r), c});
    }
    std::visit([&](auto &form) { form.add_rows(weights, layout_, costs_.data()); }, form_);
    dual_feasible_ = false;
}

void Simplex::shift_cost(size_t q, double change) {
    shifts_.resize(ranges_.size());
    shifts_[layout_.nonbasic[q]] += change;
    costs_[q] += change;
}

void Simplex::remove_shifts() {
    if (shifts_.empty()) return;
    shifts_.clear();
    compute_costs();
}

void Simplex::get_basis(Basis &basis) const {
    basis.assign(ranges_.size(), Place::basic);
    for (size_t q = 0; q < width(); ++q) {
        const bool upper = movable_[q] == 0 ? costs_[q] < 0 : can_rise_[q] == 0;
        basis[layout_.nonbasic[q]] = upper ? Place::upper : Place::lower;
    }
}

void Simplex::reload(const Basis &basis, bool afresh) {
    budget_->spend(10 * ranges_.size());
    std::visit([&](auto &form) { form.load(basis, afresh, layout_, *budget_); }, form_);
    pending_.clear();
    std::fill(basic_values_.begin(), basic_values_.end(), 0);
    for (size_t q = 0; q < width(); ++q) {
        values_[q] = 0;
        move_to_end(q, basis[layout_.nonbasic[q]] == Place::upper);
    }
    apply_moves();
    compute_costs();
}

void Simplex::refresh() {
    Basis basis;
    get_basis(basis);
    reload(basis, true);
}

// There are no constants: the objective is a linear form in the nonbasic variables.
double Simplex::objective() const {
    double sums[4] = {};
    for (size_t q = 0; q < values_.size(); q += 4) {
        for (size_t k = 0; k < 4; ++k) sums[k] += costs_[q + k] * values_[q + k];
    }
    return (sums[0] + sums[2] + (sums[1] + sums[3])) * shared_->scaled.cost_unit;
}

void Simplex::multipliers(std::vector<Cell<double>> &out) const {
    const size_t n = width();
    out.clear();
    for (size_t q = 0; q < n; ++q) {
        const size_t v = layout_.nonbasic[q];
        if (v < n || std::abs(costs_[q]) < 1e-14) continue;
        out.push_back({static_cast<uint32_t>(v - n), costs_[q] * shared_->scaled.cost_unit * shared_->inverse_unit[v]});
    }
}

// The rows' coefficients in factor * (basic variable - its row of T).
void Simplex::scaled_row_multipliers(size_t r, double factor, std::vector<Cell<double>> &out) {
    const size_t n = width();
    const double *row = std::visit([&](auto &form) { return form.row(r, layout_); }, form_);
    const auto add = [&](size_t v, double coefficient) {
        if (v < n || std::abs(coefficient) < 1e-12) return;
        out.push_back({static_cast<uint32_t>(v - n), factor * coefficient * shared_->inverse_unit[v]});
    };
    out.clear();
    add(layout_.basic[r], 1);
    for (size_t q = 0; q < n; ++q) add(layout_.nonbasic[q], -row[q]);
}

void Simplex::farkas_multipliers(std::vector<Cell<double>> &out) {
    const bool too_low = basic_values_[failed_row_] < ranges_[layout_.basic[failed_row_]].lower;
    scaled_row_multipliers(failed_row_, too_low ? 1 : -1, out);
}

void Simplex::row_multipliers(size_t variable, std::vector<Cell<double>> &out) {
    scaled_row_multipliers(layout_.position[variable], shared_->scaled.unit[variable], out);
}

Hint Simplex::hint(Outcome outcome) const {
    Hint hint;
    get_basis(hint.basis);
    if (outcome == Outcome::infeasible) hint.infeasible_variable = layout_.basic[failed_row_];
    return hint;
}

size_t Simplex::bytes() const {
    return 64 * ranges_.size() + std::visit([](const auto &form) { return form.bytes(); }, form_);
}

} // namespace dioph::lp
