// An MPFR number as a value. A result has the precision of its left operand, so there is no global precision.
#pragma once

#include <gmpxx.h>
#include <mpfr.h>

namespace applications {

class Real {
  public:
    Real(const mpz_class &value, mpfr_prec_t precision) {
        mpfr_init2(value_, precision);
        mpfr_set_z(value_, value.get_mpz_t(), MPFR_RNDN);
    }
    Real(const Real &other) {
        mpfr_init2(value_, other.precision());
        mpfr_set(value_, other.value_, MPFR_RNDN);
    }
    Real &operator=(Real other) {
        mpfr_swap(value_, other.value_);
        return *this;
    }
    ~Real() { mpfr_clear(value_); }

    mpfr_prec_t precision() const { return mpfr_get_prec(value_); }
    // Both are false for NaN.
    bool operator>(double bound) const { return mpfr_cmp_d(value_, bound) > 0; }
    bool operator<(double bound) const { return mpfr_cmp_d(value_, bound) < 0; }

    Real &operator+=(const Real &other) { return apply(mpfr_add, other.value_); }
    Real &operator-=(const Real &other) { return apply(mpfr_sub, other.value_); }
    Real &operator*=(const Real &other) { return apply(mpfr_mul, other.value_); }
    Real &operator/=(const Real &other) { return apply(mpfr_div, other.value_); }
    Real &operator*=(double factor) { return apply(mpfr_mul_d, factor); }
    Real &operator/=(double divisor) { return apply(mpfr_div_d, divisor); }

    // For inner loops, which keep one scratch number and allocate nothing.
    const Real &set_product(const Real &a, const Real &b) {
        mpfr_mul(value_, a.value_, b.value_, MPFR_RNDN);
        return *this;
    }

    friend Real square_root(Real x) {
        mpfr_sqrt(x.value_, x.value_, MPFR_RNDN);
        return x;
    }
    friend mpz_class nearest_integer(const Real &x) {
        mpz_class integer;
        mpfr_get_z(integer.get_mpz_t(), x.value_, MPFR_RNDN);
        return integer;
    }

  private:
    template <class Operation, class Operand>
    Real &apply(Operation operation, Operand operand) {
        operation(value_, value_, operand, MPFR_RNDN);
        return *this;
    }

    mpfr_t value_;
};

inline Real operator+(Real a, const Real &b) { return a += b; }
inline Real operator-(Real a, const Real &b) { return a -= b; }
inline Real operator*(Real a, const Real &b) { return a *= b; }
inline Real operator/(Real a, const Real &b) { return a /= b; }
inline Real operator*(Real a, double b) { return a *= b; }
inline Real operator/(Real a, double b) { return a /= b; }

} // namespace applications
