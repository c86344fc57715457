// The two number types past doubles, under one set of operations: a double with a long exponent, and MPFR.
#pragma once

#include <limits>

#include "lattice/float_matrix.hpp"
#include "numbers/real.hpp"

namespace dioph::wide {

// mantissa 2^exponent, where the mantissa is 0 or from 1/2 to 1 in size.
struct Double {
    double mantissa = 0;
    long exponent = 0;
};

inline Double normalized(double mantissa, long exponent) {
    int shift = 0;
    mantissa = std::frexp(mantissa, &shift);
    return {mantissa, exponent + shift};
}

inline void assign(Double &x, const Integer &value) { x.mantissa = mpz_get_d_2exp(&x.exponent, value.get_mpz_t()); }
inline void assign(Real &x, const Integer &value) { mpfr_set_z(x.get(), value.get_mpz_t(), MPFR_RNDN); }

inline int sign(const Double &x) { return x.mantissa > 0 ? 1 : (x.mantissa < 0 ? -1 : 0); }
inline int sign(const Real &x) { return mpfr_sgn(x.get()); }

// x -= a b
inline void subtract_product(Double &x, const Double &a, const Double &b) {
    const double mantissa = a.mantissa * b.mantissa;
    if (mantissa == 0) return;
    const long exponent = a.exponent + b.exponent;
    if (x.mantissa != 0 && x.exponent >= exponent) {
        x = normalized(x.mantissa - times_power_of_two(mantissa, exponent - x.exponent), x.exponent);
    } else {
        x = normalized(times_power_of_two(x.mantissa, x.exponent - exponent) - mantissa, exponent);
    }
}
inline void subtract_product(Real &x, const Real &a, const Real &b) {
    mpfr_fms(x.get(), a.get(), b.get(), x.get(), MPFR_RNDN);
    mpfr_neg(x.get(), x.get(), MPFR_RNDN);
}

// x = a / b
inline void divide(Double &x, const Double &a, const Double &b) {
    x = normalized(a.mantissa / b.mantissa, a.exponent - b.exponent);
}
inline void divide(Real &x, const Real &a, const Real &b) { mpfr_div(x.get(), a.get(), b.get(), MPFR_RNDN); }

// x /= 2^times
inline void halve(Double &x, long times) { x.exponent -= times; }
inline void halve(Real &x, long times) { mpfr_div_2si(x.get(), x.get(), times, MPFR_RNDN); }

inline long precision(const Double &) { return std::numeric_limits<double>::digits; }
inline long precision(const Real &x) { return mpfr_get_prec(x.get()); }

// log2 |x|, which is minus infinity for 0.
inline double magnitude(const Double &x) {
    if (x.mantissa == 0) return -std::numeric_limits<double>::infinity();
    return std::log2(std::abs(x.mantissa)) + static_cast<double>(x.exponent);
}
inline double magnitude(const Real &x) {
    Double rough;
    rough.mantissa = mpfr_get_d_2exp(&rough.exponent, x.get(), MPFR_RNDN);
    return magnitude(rough);
}

inline Integer nearest_integer(const Double &x) {
    if (x.mantissa == 0) return 0;
    const long shift = std::max(0L, x.exponent - 53);
    return Integer(std::rint(times_power_of_two(x.mantissa, x.exponent - shift))) << shift;
}
inline Integer nearest_integer(const Real &x) {
    Integer nearest;
    mpfr_get_z(nearest.get_mpz_t(), x.get(), MPFR_RNDN);
    return nearest;
}

// The work of one operation.
inline uint64_t cost(const Double &) { return 8; }
inline uint64_t cost(const Real &x) {
    const uint64_t limbs = mpfr_get_prec(x.get()) / 64 + 1;
    return 50 + limbs * std::min<uint64_t>(limbs, 200);
}

} // namespace dioph::wide
