#include <algorithm>
#include <cmath>
#include <cstring>

#include "lp/forms.hpp"

namespace dioph::lp {
namespace {

// Four doubles at any address. The kernels use no fused operations, so that every CPU takes the same path.
using Quad = double __attribute__((vector_size(32), aligned(8), may_alias));

[[gnu::always_inline]] inline void update_rows(double *cells, size_t height, size_t stride, size_t r, size_t q,
                                               const double *column) {
    const Quad *source = reinterpret_cast<const Quad *>(cells + r * stride);
    const double corner = cells[r * stride + q];
    for (size_t i = 0; i < height; ++i) {
        const double factor = column[i];
        if (factor == 0 || i == r) continue;
        Quad *target = reinterpret_cast<Quad *>(cells + i * stride);
#pragma GCC unroll 4
        for (size_t k = 0; k < stride / 4; ++k) target[k] += factor * source[k];
        cells[i * stride + q] = factor * corner;
    }
}

[[gnu::always_inline]] inline double sum_squares(const double *row, const double *mask, size_t stride) {
    const Quad *entries = reinterpret_cast<const Quad *>(row), *counted = reinterpret_cast<const Quad *>(mask);
    Quad sum{};
    for (size_t k = 0; k < stride / 4; ++k) sum += entries[k] * entries[k] * counted[k];
    return (sum[0] + sum[1]) + (sum[2] + sum[3]);
}

#if defined(__x86_64__)
template <auto kernel, class... Arguments>
[[gnu::target("avx2")]] auto with_avx2(Arguments... arguments) {
    return kernel(arguments...);
}
#endif

template <auto kernel, class... Arguments>
auto dispatch(Arguments... arguments) {
#if defined(__x86_64__)
    if (__builtin_cpu_supports("avx2")) return with_avx2<kernel>(arguments...);
#endif
    return kernel(arguments...);
}

} // namespace

void Layout::reset(size_t columns, size_t rows) {
    nonbasic.resize(columns);
    basic.resize(rows);
    position.resize(columns + rows);
    for (size_t j = 0; j < columns; ++j) position[nonbasic[j] = j] = ~static_cast<int32_t>(j);
    for (size_t i = 0; i < rows; ++i) position[basic[i] = columns + i] = static_cast<int32_t>(i);
}

void Layout::exchange(size_t row, size_t column) {
    std::swap(position[basic[row]], position[nonbasic[column]]);
    std::swap(basic[row], nonbasic[column]);
}

std::optional<size_t> row_to_replace(const double *column, const Basis &basis, const Layout &layout) {
    std::optional<size_t> best;
    double largest = 1e-9;
    for (size_t i = 0; i < layout.basic.size(); ++i) {
        if (!(std::abs(column[i]) > largest) || basis[layout.basic[i]] == Place::basic) continue;
        best = i;
        largest = std::abs(column[i]);
    }
    return best;
}

void DenseForm::load(const Basis &basis, Layout &layout, Budget &budget) {
    stride_ = padded(scaled_->width);
    height_ = scaled_->rows.size();
    age_ = 0;
    layout.reset(scaled_->width, height_);
    cells_.assign(height_ * stride_, 0);
    for (size_t i = 0; i < height_; ++i) {
        for (const Cell<double> &cell : scaled_->rows[i]) cells_[i * stride_ + cell.index] = cell.value;
    }
    std::vector<double> entries;
    for (size_t q = 0; q < scaled_->width; ++q) {
        if (basis[q] != Place::basic) continue;
        budget.spend(pivot_work() + 4 * height_);
        entries.resize(height_);
        column(q, layout, entries.data());
        const std::optional<size_t> r = row_to_replace(entries.data(), basis, layout);
        if (!r) continue;
        pivot(*r, q, entries.data());
        layout.exchange(*r, q);
    }
}

// In place: no entry moves to a later address.
void DenseForm::keep(std::span<const uint32_t> rows, std::span<const uint32_t> columns) {
    const size_t stride = padded(columns.size());
    double *target = cells_.data();
    for (const size_t r : rows) {
        const double *source = cells_.data() + r * stride_;
        for (size_t k = 0; k < columns.size(); ++k) target[k] = source[columns[k]];
        for (size_t k = columns.size(); k < stride; ++k) target[k] = 0;
        target += stride;
    }
    stride_ = stride;
    height_ = rows.size();
    cells_.resize(height_ * stride_);
}

void DenseForm::column(size_t q, const Layout &, double *out) const {
    for (size_t i = 0; i < height_; ++i) {
        const double entry = cells_[i * stride_ + q];
        out[i] = std::abs(entry) < 1e-14 ? 0 : entry;
    }
}

void DenseForm::add_columns(Moves moves, const Layout &, double *values) const {
    for (const auto [q, step] : moves) {
        for (size_t i = 0; i < height_; ++i) values[i] += step * cells_[i * stride_ + q];
    }
}

void DenseForm::add_rows(Moves weights, const Layout &, double *costs) const {
    for (const auto [r, weight] : weights) {
        for (size_t q = 0; q < stride_; ++q) costs[q] += weight * cells_[r * stride_ + q];
    }
}

double DenseForm::weight(size_t r, const double *movable) const {
    return 1e-6 + dispatch<sum_squares>(cells_.data() + r * stride_, movable, stride_);
}

void DenseForm::pivot(size_t r, size_t q, const double *column) {
    ++age_;
    double *entries = cells_.data() + r * stride_;
    const double inverse = 1 / entries[q];
    for (size_t k = 0; k < stride_ / 4; ++k) reinterpret_cast<Quad *>(entries)[k] *= -inverse;
    entries[q] = inverse;
    dispatch<update_rows>(cells_.data(), height_, stride_, r, q, column);
}

} // namespace dioph::lp
