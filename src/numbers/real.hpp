// An MPFR number as a value type. It carries its own precision; MPFR's default precision is never used.
#pragma once

#include <mpfr.h>

namespace dioph {

class Real {
  public:
    explicit Real(mpfr_prec_t precision) {
        mpfr_init2(value_, precision);
        mpfr_set_zero(value_, 1);
    }
    Real(const Real &other) {
        mpfr_init2(value_, mpfr_get_prec(other.value_));
        mpfr_set(value_, other.value_, MPFR_RNDN);
    }
    Real(Real &&other) noexcept : Real(MPFR_PREC_MIN) { mpfr_swap(value_, other.value_); }
    // Copying keeps the precision of the target; moving takes that of the source.
    Real &operator=(const Real &other) {
        if (this != &other) mpfr_set(value_, other.value_, MPFR_RNDN);
        return *this;
    }
    Real &operator=(Real &&other) noexcept {
        mpfr_swap(value_, other.value_);
        return *this;
    }
    ~Real() { mpfr_clear(value_); }

    friend void swap(Real &a, Real &b) noexcept { mpfr_swap(a.value_, b.value_); }
    mpfr_ptr get() { return value_; }
    mpfr_srcptr get() const { return value_; }

  private:
    mpfr_t value_;
};

} // namespace dioph
