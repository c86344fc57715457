// Slow exact statements about lattices, for the tests to compare with.
#pragma once

#include "numbers/matrix.hpp"
#include "support/test.hpp"

namespace dioph::test {

// Gram determinants d and the integers lambda[i][j] = d[j + 1] mu[i][j], without fractions.
struct ExactGram {
    IntegerVector d{1};
    IntegerMatrix lambda;

    ExactGram(const IntegerMatrix &rows, size_t measured) {
        for (size_t i = 0; i < rows.size(); ++i) {
            IntegerVector &line = lambda.emplace_back(i + 1);
            for (size_t j = 0; j <= i; ++j) {
                for (size_t c = 0; c < measured; ++c) line[j] += rows[i][c] * rows[j][c];
                for (size_t l = 0; l < j; ++l) line[j] = (d[l + 1] * line[j] - line[l] * lambda[j][l]) / d[l];
            }
            d.push_back(line[i]);
            if (d.back() == 0) break;
        }
    }
    bool is_size_reduced(size_t i) const {
        for (size_t j = 0; j < i; ++j) {
            if (100 * abs(lambda[i][j]) > 52 * d[j + 1]) return false;
        }
        return true;
    }
    bool is_lll_reduced() const {
        for (size_t i = 1; i < lambda.size(); ++i) {
            const Integer &along = lambda[i][i - 1];
            if (!is_size_reduced(i) || 100 * (d[i + 1] * d[i - 1] + along * along) < 98 * d[i] * d[i]) return false;
        }
        return true;
    }
};

inline IntegerMatrix random_matrix(Random &random, size_t rows, size_t columns, size_t length) {
    IntegerMatrix matrix(rows, IntegerVector(columns));
    for (IntegerVector &row : matrix) {
        for (Integer &entry : row) entry = random.integer(length);
    }
    return matrix;
}

// Mixes the rows until an entry has `length` bits.
inline void disguise(Random &random, IntegerMatrix &rows, size_t length) {
    const long last = static_cast<long>(rows.size()) - 1;
    for (size_t reached = 0; last > 0 && reached < length;) {
        const long i = random.between(0, last), j = (i + random.between(1, last)) % (last + 1);
        const long multiple = random.between(-3, 3);
        for (size_t c = 0; c < rows[i].size(); ++c) rows[i][c] += multiple * rows[j][c];
        reached = max_bits(rows[i]);
    }
}

} // namespace dioph::test
