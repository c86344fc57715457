#include "numbers/matrix.hpp"

#include <algorithm>

namespace dioph {

IntegerMatrix identity_matrix(size_t size) {
    IntegerMatrix rows(size);
    for (size_t i = 0; i < size; ++i) {
        rows[i].resize(size);
        rows[i][i] = 1;
    }
    return rows;
}

IntegerMatrix transposed(const IntegerMatrix &rows, size_t columns) {
    IntegerMatrix result(columns);
    for (size_t j = 0; j < columns; ++j) {
        result[j].resize(rows.size());
        for (size_t i = 0; i < rows.size(); ++i) {
            if (sgn(rows[i][j]) != 0) result[j][i] = rows[i][j];
        }
    }
    return result;
}

IntegerVector combination(const IntegerVector &coefficients, const IntegerMatrix &rows, size_t columns) {
    IntegerVector sum(columns);
    for (size_t i = 0; i < coefficients.size(); ++i) {
        if (sgn(coefficients[i]) == 0) continue;
        for (size_t j = 0; j < columns; ++j) {
            if (sgn(rows[i][j]) != 0) add_product(sum[j], coefficients[i], rows[i][j]);
        }
    }
    return sum;
}

size_t max_bits(const IntegerMatrix &rows) {
    size_t most = 0;
    for (const IntegerVector &row : rows) most = std::max(most, max_bits(row));
    return most;
}

} // namespace dioph
