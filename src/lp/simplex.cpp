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
    reload(basis);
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
    if (values_[q] == before) return;
    pending_.push_back({static_cast<uint32_t>(q), values_[q] - before});
    objective_ += costs_[q] * (values_[q] - before);
}

void Simplex::apply_moves() {
    if (pending_.empty()) return;
    budget_->spend(pending_.size() * (shared_->scaled.dense ? height() : 20));
    std::visit([&](auto &form) { form.add_columns(pending_, layout_, basic_values_.data()); }, form_);
    pending_.clear();
}

void Simplex::rebound(size_t variable, Interval range) {
    const Interval before = std::exchange(ranges_[variable], range);
    const bool loosened = range.lower < before.lower || range.upper > before.upper;
    if (loosened && shrunk_) must_reload_ = true;
    if (is_basic(variable) || layout_.position[variable] == Layout::left_out) return;
    const size_t q = ~layout_.position[variable];
    if (loosened) dual_feasible_ = false;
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
    apply_moves();
    objective_ = 0;
    for (size_t j = 0; j < shared_->scaled.width; ++j) {
        if (const double c = shared_->scaled.cost[j]; c != 0) objective_ += c * value(j) * shared_->inverse_unit[j];
    }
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
    if (shrunk_) {
        std::fill_n(basis.begin(), shared_->scaled.width, Place::lower);
        for (const uint32_t v : layout_.basic) basis[v] = Place::basic;
    }
    for (size_t q = 0; q < width(); ++q) {
        const bool upper = movable_[q] == 0 ? costs_[q] < 0 : can_rise_[q] == 0;
        basis[layout_.nonbasic[q]] = upper ? Place::upper : Place::lower;
    }
}

void Simplex::reload(const Basis &basis) {
    budget_->spend(10 * ranges_.size());
    std::visit([&](auto &form) { form.load(basis, layout_, *budget_); }, form_);
    shrunk_ = must_reload_ = false;
    pending_.clear();
    basic_values_.assign(height(), 0);
    for (auto *vector : {&values_, &costs_, &can_rise_, &can_fall_, &movable_}) vector->assign(padded(width()), 0);
    for (size_t q = 0; q < width(); ++q) move_to_end(q, basis[layout_.nonbasic[q]] == Place::upper);
    compute_costs();
}

void Simplex::refresh() {
    Basis basis;
    get_basis(basis);
    reload(basis);
}

bool Simplex::is_implied(size_t row) const {
    Interval sum{0, 0};
    for (const auto [j, a] : shared_->scaled.rows[row]) {
        sum.lower += std::min(a * ranges_[j].lower, a * ranges_[j].upper);
        sum.upper += std::max(a * ranges_[j].lower, a * ranges_[j].upper);
    }
    const Interval &sides = ranges_[shared_->scaled.width + row];
    return sum.lower >= sides.lower && sum.upper <= sides.upper;
}

// The columns of fixed rows stay, as they carry multipliers.
void Simplex::shrink() {
    DenseForm *form = std::get_if<DenseForm>(&form_);
    if (form == nullptr || must_reload_ || !pending_.empty() || width() * height() < 300) return;
    const size_t n = shared_->scaled.width;
    std::vector<uint32_t> &rows = shared_->kept_rows, &columns = shared_->kept_columns;
    rows.clear();
    columns.clear();
    for (size_t q = 0; q < width(); ++q) {
        if (movable_[q] != 0 || layout_.nonbasic[q] >= n) columns.push_back(q);
    }
    if (8 * padded(columns.size()) > 7 * padded(width())) return;
    for (size_t r = 0; r < height(); ++r) {
        const size_t v = layout_.basic[r];
        if (v < n || shared_->scaled.rows[v - n].size() > width() / 2 || !is_implied(v - n)) rows.push_back(r);
    }
    form->keep(rows, columns);
    const auto select = [](auto &list, const std::vector<uint32_t> &kept) {
        for (size_t k = 0; k < kept.size(); ++k) list[k] = list[kept[k]];
        list.resize(kept.size());
    };
    for (auto *vector : {&values_, &costs_, &can_rise_, &can_fall_, &movable_}) {
        select(*vector, columns);
        vector->resize(padded(columns.size()));
    }
    select(basic_values_, rows);
    select(layout_.basic, rows);
    select(layout_.nonbasic, columns);
    std::fill(layout_.position.begin(), layout_.position.end(), Layout::left_out);
    for (size_t r = 0; r < height(); ++r) layout_.position[layout_.basic[r]] = static_cast<int32_t>(r);
    for (size_t q = 0; q < width(); ++q) layout_.position[layout_.nonbasic[q]] = ~static_cast<int32_t>(q);
    shrunk_ = true;
}

void Simplex::multipliers(std::vector<Cell<double>> &out) const {
    const size_t n = shared_->scaled.width;
    out.clear();
    for (size_t q = 0; q < width(); ++q) {
        const size_t v = layout_.nonbasic[q];
        if (v < n || std::abs(costs_[q]) < 1e-14) continue;
        out.push_back({static_cast<uint32_t>(v - n), costs_[q] * shared_->scaled.cost_unit * shared_->inverse_unit[v]});
    }
}

// The rows' coefficients in factor * (basic variable - its row of T).
void Simplex::scaled_row_multipliers(size_t r, double factor, std::vector<Cell<double>> &out) {
    const size_t n = shared_->scaled.width;
    const double *row = std::visit([&](auto &form) { return form.row(r, layout_); }, form_);
    const auto add = [&](size_t v, double coefficient) {
        if (v < n || std::abs(coefficient) < 1e-12) return;
        out.push_back({static_cast<uint32_t>(v - n), factor * coefficient * shared_->inverse_unit[v]});
    };
    out.clear();
    add(layout_.basic[r], 1);
    for (size_t q = 0; q < width(); ++q) add(layout_.nonbasic[q], -row[q]);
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
