#include "weights/float_frame.hpp"

#include "lattice/triangle.hpp"

namespace dioph {
namespace {

// Entry (i, j) is a_i . b_j.
FloatMatrix inner_products(const FloatMatrix &a, const FloatMatrix &b, Budget &budget) {
    FloatMatrix products(a.rows(), b.rows());
    simd::dispatch([&] {
        for (size_t i = 0; i < a.rows(); ++i) {
            budget.spend(b.rows() * (2 + a.columns() / 12));
            for (size_t j = 0; j < b.rows(); ++j) products[i][j] = simd::dot(a[i], b[j], a.columns());
        }
    });
    return products;
}

double frobenius_norm(const FloatMatrix &a) {
    double sum = 0;
    for (size_t i = 0; i < a.rows(); ++i) sum += simd::dot(a[i], a[i], a.columns());
    return std::sqrt(sum);
}

// If the rows are L Q, this is about their dual basis L^-T Q.
FloatMatrix rough_dual(const FloatMatrix &lower, FloatMatrix dual, Budget &budget) {
    simd::dispatch([&] {
        for (size_t i = dual.rows(); i-- > 0;) {
            budget.spend((dual.rows() - i) * (2 + dual.columns() / 12));
            for (size_t k = i + 1; k < dual.rows(); ++k) {
                simd::subtract_multiple(dual[i], lower[k][i], dual[k], dual.columns());
            }
            for (size_t c = 0; c < dual.columns(); ++c) dual[i][c] /= lower[i][i];
        }
    });
    return dual;
}

} // namespace

FloatFrame::FloatFrame(const IntegerMatrix &rows, size_t count, long hidden, Budget &budget)
    : rows_(count, rows[0].size()), exponents_(count) {
    const size_t last = rows[0].size() - 1;
    for (size_t k = 0; k < count; ++k) {
        long exponent = quick_bits(rows[k][last]) - hidden;
        for (size_t c = 0; c < last; ++c) exponent = std::max(exponent, quick_bits(rows[k][c]));
        for (size_t c = 0; c < last; ++c) rows_[k][c] = scaled_double(rows[k][c], exponent);
        rows_[k][last] = scaled_double(rows[k][last], exponent + hidden);
        exponents_[k] = exponent;
        budget.spend(6 * last);
    }
    directions_ = rows_;
    orthonormalize(budget);
}

void FloatFrame::orthonormalize(Budget &budget) {
    const FloatMatrix factor = triangular_factor(directions_, std::vector<double>(rows_.rows(), 0x1p-200), budget);
    heights_.resize(rows_.rows());
    for (size_t k = 0; k < rows_.rows(); ++k) {
        heights_[k] = factor[k][k];
        for (size_t c = 0; c < rows_.columns(); ++c) directions_[k][c] /= heights_[k];
    }
}

// Let A be the exact rows, m their width and u = (m + 8) 2^-52. A stored entry is off by a factor 2^-51 and a sum of m
// products by m 2^-53 (1 + 2^-20), so the computed a . z is within u |a| |z| of the exact one. There is room in u for
// underflow, since |a| >= 1/2 and no z here is shorter than 1 / (4 |a|).
//
// For any D with |A D^T - I|_F <= 1/2, the least singular value of A is at least 1 / (2 |D|_F), and so is that of
// any of its rows taken together. The part of a direction q in the span of the rows before k is therefore at most
// 2 |D|_F |(a_j . q) for j < k|, and g is q without that part. The norms are sums of positive terms, with relative
// errors far inside the factor `up`. A NaN fails every comparison.
bool FloatFrame::bound_errors(Budget &budget) {
    constexpr double up = 1 + 0x1p-10, useful_error = 0x1p-10;
    const size_t count = rows_.rows(), width = rows_.columns();
    orthonormalize(budget);
    const FloatMatrix products = inner_products(rows_, directions_, budget);
    const FloatMatrix dual = rough_dual(products, directions_, budget);
    FloatMatrix defect = inner_products(rows_, dual, budget);
    for (size_t k = 0; k < count; ++k) defect[k][k] -= 1;
    const double u = static_cast<double>(width + 8) * 0x1p-52, norm = frobenius_norm(rows_);
    const double dual_norm = frobenius_norm(dual);
    if (!(up * (frobenius_norm(defect) + u * norm * dual_norm) < 0.5)) return false;

    errors_.resize(count);
    least_heights_.resize(count);
    for (size_t k = 0; k < count; ++k) {
        double stray = 0;
        for (size_t j = 0; j < k; ++j) stray += products[j][k] * products[j][k];
        const double square = simd::dot(directions_[k], directions_[k], width);
        errors_[k] = up * 2 * dual_norm * (std::sqrt(stray) + up * u * norm);
        if (!(std::abs(square - 1) < 0x1p-12 && errors_[k] < useful_error)) return false;
        heights_[k] = products[k][k];
        // g . a_k = q . a_k - (q - g) . a_k.
        least_heights_[k] = heights_[k] - up * (errors_[k] + up * u) * std::sqrt(simd::dot(rows_[k], rows_[k], width));
        if (!(least_heights_[k] > heights_[k] / 2)) return false;
    }
    return true;
}

} // namespace dioph
