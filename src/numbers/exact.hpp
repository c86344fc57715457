// Exact numbers and vectors of them. Only the inline parts of gmpxx are used: its stream operators live in
// libgmpxx, which the library does not link.
#pragma once

#include <gmpxx.h>

#include <cstddef>
#include <vector>

namespace dioph {

using Integer = mpz_class;
using Rational = mpq_class;
using IntegerVector = std::vector<Integer>;
using RationalVector = std::vector<Rational>;

// The length of |x| in binary; 0 for 0. A fraction is as long as its longer part.
inline size_t bits(const Integer &x) { return sgn(x) == 0 ? 0 : mpz_sizeinbase(x.get_mpz_t(), 2); }
size_t bits(const Rational &x);
size_t max_bits(const IntegerVector &v);
size_t max_bits(const RationalVector &v);

inline bool is_integer(const Rational &x) { return x.get_den() == 1; }
Rational fraction(const Integer &numerator, const Integer &denominator);
Integer power_of_two(size_t exponent);
Integer power(const Integer &base, size_t exponent);

Integer floor_div(const Integer &a, const Integer &b);
Integer ceil_div(const Integer &a, const Integer &b);
Integer round_div(const Integer &a, const Integer &b); // halves go up
inline Integer floor_of(const Rational &x) { return floor_div(x.get_num(), x.get_den()); }
inline Integer ceil_of(const Rational &x) { return ceil_div(x.get_num(), x.get_den()); }
inline Integer round_of(const Rational &x) { return round_div(x.get_num(), x.get_den()); }

// sum += a * b and sum -= a * b, without a temporary.
inline void add_product(Integer &sum, const Integer &a, const Integer &b) {
    mpz_addmul(sum.get_mpz_t(), a.get_mpz_t(), b.get_mpz_t());
}
inline void subtract_product(Integer &sum, const Integer &a, const Integer &b) {
    mpz_submul(sum.get_mpz_t(), a.get_mpz_t(), b.get_mpz_t());
}
void add_product(Rational &sum, const Rational &a, const Rational &b);
// x /= divisor, which must divide it.
inline void divide_exactly(Integer &x, const Integer &divisor) {
    mpz_divexact(x.get_mpz_t(), x.get_mpz_t(), divisor.get_mpz_t());
}

// The nearest double, ties to even, and infinite past the largest one.
double to_double(const Rational &x);
// The nearest double not above, and not below, x.
double to_double_down(const Rational &x);
double to_double_up(const Rational &x);

Integer dot(const IntegerVector &a, const IntegerVector &b);
Rational dot(const RationalVector &a, const RationalVector &b);
Rational dot(const IntegerVector &a, const RationalVector &b);
bool is_zero(const IntegerVector &v);
bool is_zero(const RationalVector &v);
Integer max_norm(const IntegerVector &v);
RationalVector to_rationals(const IntegerVector &v);

// The greatest common divisor of the entries; 0 for a zero vector.
Integer content(const IntegerVector &v);
// The positive multiple of v whose entries are coprime integers. `factor` receives the multiplier.
IntegerVector coprime_integers(const RationalVector &v, Rational *factor = nullptr);

} // namespace dioph
