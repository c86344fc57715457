#include "lattice/float_matrix.hpp"

namespace dioph {
namespace {

// sum = coefficients . b, four vectors of columns at a time so that the sums stay in registers.
inline void multiply_row(double *sum, const double *coefficients, const FloatMatrix &b, std::vector<size_t> &used) {
    using namespace simd;
    size_t terms = 0;
    for (size_t j = 0; j < b.rows(); ++j) {
        used[terms] = j;
        terms += coefficients[j] != 0 ? 1 : 0;
    }
    size_t c = 0;
    for (; c + 3 * lanes < b.columns(); c += 4 * lanes) {
        Pack s0{}, s1{}, s2{}, s3{};
        for (size_t t = 0; t < terms; ++t) {
            const double x = coefficients[used[t]], *row = b[used[t]] + c;
            s0 += x * pack_at(row);
            s1 += x * pack_at(row + lanes);
            s2 += x * pack_at(row + 2 * lanes);
            s3 += x * pack_at(row + 3 * lanes);
        }
        pack_at(sum + c) = s0;
        pack_at(sum + c + lanes) = s1;
        pack_at(sum + c + 2 * lanes) = s2;
        pack_at(sum + c + 3 * lanes) = s3;
    }
    for (; c < b.columns(); c += lanes) {
        Pack s{};
        for (size_t t = 0; t < terms; ++t) s += coefficients[used[t]] * pack_at(b[used[t]] + c);
        pack_at(sum + c) = s;
    }
}

} // namespace

FloatMatrix product(const FloatMatrix &a, const FloatMatrix &b, Budget &budget) {
    FloatMatrix result(a.rows(), b.columns());
    std::vector<size_t> used(b.rows());
    simd::dispatch([&] {
        for (size_t i = 0; i < a.rows(); ++i) {
            budget.spend(b.rows() * (b.columns() / 16 + 1));
            multiply_row(result[i], a[i], b, used);
        }
    });
    return result;
}

} // namespace dioph
