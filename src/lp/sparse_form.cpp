#include <algorithm>
#include <cmath>

#include "lp/forms.hpp"

namespace dioph::lp {

// Variables that stay basic keep their positions, and so their steepest-edge weights.
void SparseForm::load(const Basis &basis, Layout &layout, Budget &budget) {
    const size_t n = scaled_->width, m = scaled_->rows.size();
    if (!lu_) {
        layout.reset(n, m);
        weights_.assign(m, 1);
        work_ = result_ = inverse_row_ = std::vector<double>(m);
        row_.resize(padded(n));
    }
    for (size_t q = 0, r = 0; q < n; ++q) {
        if (basis[layout.nonbasic[q]] != Place::basic) continue;
        while (r < m && basis[layout.basic[r]] == Place::basic) ++r;
        if (r == m) break;
        layout.exchange(r, q);
        weights_[r] = 1;
    }
    factorise(layout, budget);
}

// Columns that depend on the others give way to the variables of the rows that got no pivot.
void SparseForm::factorise(Layout &layout, Budget &budget) {
    const size_t n = scaled_->width, m = scaled_->rows.size();
    updates_.clear();
    for (size_t attempt = 0;; ++attempt) {
        if (attempt == 5) layout.reset(n, m);
        Lines<double> columns;
        for (const uint32_t v : layout.basic) {
            if (v >= n) {
                columns.add(v - n, -1);
            } else {
                columns.cells.insert(columns.cells.end(), scaled_->columns[v].begin(), scaled_->columns[v].end());
            }
            columns.end_line();
        }
        lu_ = std::make_shared<const Lu<Doubles>>(transposed(columns, m), Doubles{}, budget);
        if (lu_->pivots().size() == m) return;
        std::vector<bool> row_done(m), column_done(m);
        for (const auto &pivot : lu_->pivots()) row_done[pivot.row] = column_done[pivot.column] = true;
        for (size_t i = 0, r = 0; i < m; ++i) {
            if (row_done[i] || layout.position[n + i] >= 0) continue;
            while (column_done[r]) ++r;
            weights_[r] = 1;
            layout.exchange(r++, ~layout.position[n + i]);
        }
    }
}

void SparseForm::solve(double *out) {
    lu_->solve(work_.data(), out);
    std::fill(work_.begin(), work_.end(), 0);
    for (size_t k = 0; k < updates_.size(); ++k) {
        const auto line = updates_[k];
        double &lead = out[line[0].index];
        if (lead == 0) continue;
        const double factor = lead = -lead / line[0].value;
        for (const Cell<double> &cell : line.subspan(1)) out[cell.index] += factor * cell.value;
    }
}

void SparseForm::solve_transposed(double *out) {
    for (size_t k = updates_.size(); k-- > 0;) {
        const auto line = updates_[k];
        double sum = work_[line[0].index];
        for (const Cell<double> &cell : line.subspan(1)) sum += work_[cell.index] * cell.value;
        work_[line[0].index] = -sum / line[0].value;
    }
    lu_->solve_transposed(work_.data(), out);
    std::fill(work_.begin(), work_.end(), 0);
}

const double *SparseForm::row(size_t r, const Layout &layout) {
    const Cell<double> unit{static_cast<uint32_t>(r), 1};
    std::fill(row_.begin(), row_.end(), 0);
    add_rows({&unit, 1}, layout, row_.data());
    return row_.data();
}

void SparseForm::column(size_t q, const Layout &layout, double *out) {
    const Cell<double> unit{static_cast<uint32_t>(q), 1};
    std::fill_n(out, weights_.size(), 0);
    add_columns({&unit, 1}, layout, out);
}

void SparseForm::add_columns(Moves moves, const Layout &layout, double *values) {
    for (const auto [q, step] : moves) {
        const size_t v = layout.nonbasic[q];
        if (v >= scaled_->width) {
            work_[v - scaled_->width] += step;
            continue;
        }
        for (const Cell<double> &cell : scaled_->columns[v]) work_[cell.index] -= step * cell.value;
    }
    solve(result_.data());
    for (size_t r = 0; r < result_.size(); ++r) values[r] += std::abs(result_[r]) < 1e-14 ? 0 : result_[r];
}

void SparseForm::add_rows(Moves weights, const Layout &layout, double *costs) {
    for (const auto [r, weight] : weights) work_[r] = weight;
    solve_transposed(inverse_row_.data());
    for (size_t i = 0; i < inverse_row_.size(); ++i) {
        const double factor = inverse_row_[i];
        if (std::abs(factor) < 1e-14) continue;
        if (const int32_t at = layout.position[scaled_->width + i]; at < 0) costs[~at] += factor;
        for (const Cell<double> &cell : scaled_->rows[i]) {
            if (const int32_t at = layout.position[cell.index]; at < 0) costs[~at] -= factor * cell.value;
        }
    }
}

// The weights are the squared lengths of the rows of B^-1, updated as by Forrest and Goldfarb (1992).
void SparseForm::pivot(size_t r, size_t, const double *column) {
    double length = 0;
    for (const double entry : inverse_row_) length += entry * entry;
    work_ = inverse_row_;
    solve(result_.data());
    updates_.add(r, column[r]);
    for (size_t i = 0; i < weights_.size(); ++i) {
        if (column[i] == 0 || i == r) continue;
        updates_.add(i, column[i]);
        const double ratio = column[i] / column[r];
        weights_[i] = std::max(1e-4, weights_[i] + ratio * (ratio * length - 2 * result_[i]));
    }
    updates_.end_line();
    weights_[r] = std::max(1e-4, length / (column[r] * column[r]));
}

} // namespace dioph::lp
