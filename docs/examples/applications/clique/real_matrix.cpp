#include "clique/real_matrix.hpp"

namespace applications {
namespace {

// Of the first `length` entries.
Real dot(const RealVector &a, const RealVector &b, size_t length) {
    Real sum(0, a[0].precision()), scratch = sum;
    for (size_t k = 0; k < length; ++k) sum += scratch.set_product(a[k], b[k]);
    return sum;
}

} // namespace

RealMatrix scalar_matrix(size_t size, const Real &value) {
    RealMatrix a(size, RealVector(size, Real(0, value.precision())));
    for (size_t i = 0; i < size; ++i) a[i][i] = value;
    return a;
}

RealMatrix transposed(const RealMatrix &a) {
    RealMatrix result(a.size());
    for (const RealVector &row : a) {
        for (size_t j = 0; j < a.size(); ++j) result[j].push_back(row[j]);
    }
    return result;
}

RealMatrix product(const RealMatrix &a, const RealMatrix &b) {
    const RealMatrix columns = transposed(b);
    RealMatrix result(a.size());
    for (size_t i = 0; i < a.size(); ++i) {
        result[i].reserve(a.size());
        for (const RealVector &column : columns) result[i].push_back(dot(a[i], column, a.size()));
    }
    return result;
}

RealMatrix plus_multiple(RealMatrix a, double factor, const RealMatrix &b) {
    for (size_t i = 0; i < a.size(); ++i) {
        for (size_t j = 0; j < a.size(); ++j) a[i][j] += b[i][j] * factor;
    }
    return a;
}

Real inner_product(const RealMatrix &a, const RealMatrix &b) {
    Real sum(0, a[0][0].precision());
    for (size_t i = 0; i < a.size(); ++i) sum += dot(a[i], b[i], a.size());
    return sum;
}

std::optional<RealMatrix> cholesky(RealMatrix a) {
    for (size_t i = 0; i < a.size(); ++i) {
        RealVector &row = a[i];
        for (size_t j = 0; j < i; ++j) row[j] = (row[j] - dot(row, a[j], j)) / a[j][j];
        row[i] -= dot(row, row, i);
        if (!(row[i] > 0)) return std::nullopt;
        row[i] = square_root(row[i]);
        for (size_t j = i + 1; j < row.size(); ++j) row[j] *= 0;
    }
    return a;
}

RealVector solve_factored(const RealMatrix &factor, RealVector side) {
    for (size_t i = 0; i < side.size(); ++i) side[i] = (side[i] - dot(factor[i], side, i)) / factor[i][i];
    for (size_t i = side.size(); i-- > 0;) {
        side[i] /= factor[i][i];
        for (size_t j = 0; j < i; ++j) side[j] -= factor[i][j] * side[i];
    }
    return side;
}

RealMatrix invert_factored(const RealMatrix &factor) {
    RealMatrix inverse = scalar_matrix(factor.size(), Real(1, factor[0][0].precision()));
    for (RealVector &row : inverse) row = solve_factored(factor, row);
    return inverse;
}

} // namespace applications
