#include "bench/peers.hpp"

#include <fplll.h>

#include <stdexcept>

// FLINT defines macros that break fplll's headers.
#include <flint/fmpz_lll.h>
#include <flint/fmpz_mat.h>

namespace dioph::bench {

double fplll_seconds(const IntegerMatrix &basis, double at_least) {
    const int rows = static_cast<int>(basis.size()), columns = static_cast<int>(basis[0].size());
    const auto reduce = [&] {
        fplll::ZZ_mat<mpz_t> matrix(rows, columns);
        for (int i = 0; i < rows; ++i) {
            for (int c = 0; c < columns; ++c) mpz_set(matrix[i][c].get_data(), basis[i][c].get_mpz_t());
        }
        if (fplll::lll_reduction(matrix) != fplll::RED_SUCCESS) throw std::runtime_error("fplll failed");
    };
    return seconds_of(reduce, at_least);
}

double flint_seconds(const IntegerMatrix &basis, double at_least) {
    const auto rows = static_cast<long>(basis.size()), columns = static_cast<long>(basis[0].size());
    const auto reduce = [&] {
        fmpz_mat_t matrix;
        fmpz_mat_init(matrix, rows, columns);
        for (long i = 0; i < rows; ++i) {
            for (long c = 0; c < columns; ++c) fmpz_set_mpz(fmpz_mat_entry(matrix, i, c), basis[i][c].get_mpz_t());
        }
        fmpz_lll_t parameters;
        fmpz_lll_context_init_default(parameters);
        fmpz_lll(matrix, nullptr, parameters);
        fmpz_mat_clear(matrix);
    };
    return seconds_of(reduce, at_least);
}

} // namespace dioph::bench
