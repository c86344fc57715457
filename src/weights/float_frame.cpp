#include "weights/float_frame.hpp"

#include "lattice/triangle.hpp"

namespace dioph {
namespace {

FloatMatrix rough_inverse(const FloatMatrix &lower, Budget &budget) {
    FloatMatrix inverse = FloatMatrix::identity(lower.rows());
    simd::dispatch([&] {
        for (size_t i = 0; i < lower.rows(); ++i) {
            budget.spend(i * (2 + i / 16));
            for (size_t j = 0; j < i; ++j) simd::subtract_multiple(inverse[i], lower[i][j], inverse[j], j + 1);
            for (size_t j = 0; j <= i; ++j) inverse[i][j] /= lower[i][i];
            std::fill(inverse[i] + i + 1, inverse[i] + simd::padded(i + 1), 0.0);
        }
    });
    return inverse;
}

// What row and column k add to the square of |W W^T - I|_F, as computed.
double added_defect(const FloatMatrix &w, size_t k) {
    return simd::dispatch([&] {
        const double stretch = simd::dot(w[k], w[k], w.columns()) - 1;
        double sum = stretch * stretch;
        for (size_t j = 0; j < k; ++j) {
            const double slant = simd::dot(w[k], w[j], w.columns());
            sum += 2 * slant * slant;
        }
        return sum;
    });
}

} // namespace

FloatFrame::FloatFrame(const IntegerMatrix &rows, long hidden, Budget &budget)
    : rows_(rows.size(), rows[0].size()), exponents_(rows.size()) {
    const size_t last = rows[0].size() - 1;
    for (size_t k = 0; k < rows.size(); ++k) {
        long exponent = quick_bits(rows[k][last]) - hidden;
        for (size_t c = 0; c < last; ++c) exponent = std::max(exponent, quick_bits(rows[k][c]));
        for (size_t c = 0; c < last; ++c) rows_[k][c] = scaled_double(rows[k][c], exponent);
        rows_[k][last] = scaled_double(rows[k][last], exponent + hidden);
        exponents_[k] = exponent;
        budget.spend(6 * last);
    }
    directions_ = rows_;
    factor_ = triangular_factor(directions_, std::vector<double>(rows.size(), 0x1p-200), budget);
    for (size_t k = 0; k < rows.size(); ++k) {
        const double inverse = 1 / factor_[k][k];
        for (size_t c = 0; c <= last; ++c) directions_[k][c] *= inverse;
    }
}

// Let A be the exact rows up to k, and X any lower triangular matrix with a positive diagonal: here, about the inverse
// of their factor. W = X A has the Gram-Schmidt directions of A, and is nearly orthonormal. The directions V are W as
// computed.
//
// A stored entry of A is off by a factor 2^-51, and a sum of m products by about m 2^-53 times the sum of their sizes.
// So with u = (m + 8) 2^-52, row i of V - W is no longer than u times the sum of |X_ij| |a_j|, and an entry of V V^T is
// off by at most 2u. That leaves room for underflow, since |a_j| >= 1/2. The singular values of V are within
// |V V^T - I|_F of 1, so V and W are within eps = |V V^T - I|_F + |V - W|_F of a matrix with orthonormal rows.
//
// Let g be row k of W without its part in the span of the rows before it. That part is no longer than
// (2 eps + eps^2) / (1 - eps), so |g - V_k| < 4 eps for eps < 2^-7. And g . a_k = |g|^2 / X_kk >= (1 - eps)^2 / X_kk.
// The factor `up` covers the roundings in these sums of positive terms, and a NaN fails the comparison.
size_t FloatFrame::bound_errors(Budget &budget) {
    constexpr double up = 1 + 0x1p-16;
    const size_t count = rows_.rows(), width = rows_.columns();
    const double u = static_cast<double>(width + 8) * 0x1p-52;
    const FloatMatrix inverse = rough_inverse(factor_, budget);
    directions_ = product(inverse, rows_, budget);
    std::vector<double> lengths;
    double defect = 0, drift = 0;
    for (size_t k = 0; k < count; ++k) {
        budget.spend(k * (4 + width / 12));
        lengths.push_back(std::sqrt(simd::dot(rows_[k], rows_[k], width)));
        double terms = 0;
        for (size_t j = 0; j <= k; ++j) terms += std::abs(inverse[k][j]) * lengths[j];
        drift += terms * terms;
        defect += added_defect(directions_, k);
        const double eps = up * (std::sqrt(defect) + u * (2 * static_cast<double>(k + 1) + std::sqrt(drift)));
        if (!(eps < 0x1p-7 && inverse[k][k] > 0)) return k;
        errors_.push_back(4 * eps);
        least_heights_.push_back((1 - eps) * (1 - eps) / (up * inverse[k][k]));
    }
    return count;
}

} // namespace dioph
