// Matrices of doubles for the vector loops, and quick conversions from exact integers.
#pragma once

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdint>
#include <vector>

#include "lattice/simd.hpp"
#include "numbers/budget.hpp"
#include "numbers/exact.hpp"

namespace dioph {

// Each row is padded with zeros to a whole number of vectors.
class FloatMatrix {
  public:
    FloatMatrix() = default;
    FloatMatrix(size_t rows, size_t columns)
        : columns_(columns), entries_(rows * simd::padded(columns) + simd::lanes), starts_(rows) {
        // Aligned rows are faster, but not needed, so a copy may lose the alignment.
        const size_t first = -(reinterpret_cast<uintptr_t>(entries_.data()) / sizeof(double)) % simd::lanes;
        for (size_t i = 0; i < rows; ++i) starts_[i] = first + i * simd::padded(columns);
    }
    static FloatMatrix identity(size_t size) {
        FloatMatrix matrix(size, size);
        for (size_t i = 0; i < size; ++i) matrix[i][i] = 1;
        return matrix;
    }

    size_t rows() const { return starts_.size(); }
    size_t columns() const { return columns_; }
    double *operator[](size_t row) { return entries_.data() + starts_[row]; }
    const double *operator[](size_t row) const { return entries_.data() + starts_[row]; }
    void swap_rows(size_t a, size_t b) { std::swap(starts_[a], starts_[b]); }

  private:
    size_t columns_ = 0;
    std::vector<double> entries_;
    std::vector<size_t> starts_;
};

// a . b. It is exact for integers while the sum of the sizes of the terms of each entry stays below 2^53.
FloatMatrix product(const FloatMatrix &a, const FloatMatrix &b, Budget &budget);

// The same as bits(x), without a call.
inline long quick_bits(const Integer &x) {
    const auto limbs = static_cast<long>(mpz_size(x.get_mpz_t()));
    return limbs == 0 ? 0 : limbs * GMP_LIMB_BITS - std::countl_zero(mpz_getlimbn(x.get_mpz_t(), limbs - 1));
}

// x 2^exponent, for any exponent.
inline double times_power_of_two(double x, long exponent) {
    if (exponent > -1000 && exponent < 1000) {
        return x * std::bit_cast<double>(static_cast<uint64_t>(exponent + 1023) << 52);
    }
    return std::ldexp(x, static_cast<int>(std::clamp(exponent, -4000L, 4000L)));
}

// x / 2^shift, with a relative error below 2^-51 unless it underflows. It is exact if x fits 53 bits.
inline double scaled_double(const Integer &x, long shift) {
    const size_t limbs = mpz_size(x.get_mpz_t());
    if (limbs == 0) return 0;
    if (limbs == 1) return times_power_of_two(sgn(x) * static_cast<double>(mpz_getlimbn(x.get_mpz_t(), 0)), -shift);
    long exponent = 0;
    const double mantissa = mpz_get_d_2exp(&exponent, x.get_mpz_t());
    return times_power_of_two(mantissa, exponent - shift);
}

// Sets x to an integer below 2^53 in size.
inline void assign_word(Integer &x, double value) {
    if constexpr (sizeof(long) >= sizeof(int64_t)) {
        if (value != 0 || sgn(x) != 0) x = static_cast<long>(value);
    } else {
        x = value;
    }
}

} // namespace dioph
