#include "numbers/exact.hpp"

#include <algorithm>
#include <cmath>

#include "numbers/real.hpp"

namespace dioph {
namespace {

// Rounding to 53 bits and then to a subnormal would round twice, so such values go straight to the subnormal grid.
double rounded_to_double(const Rational &x, mpfr_rnd_t direction) {
    if (is_integer(x) && bits(x.get_num()) <= 53) return x.get_num().get_d();
    Real value(53);
    mpfr_set_q(value.get(), x.get_mpq_t(), direction);
    if (direction != MPFR_RNDN || mpfr_get_exp(value.get()) > -1022) return mpfr_get_d(value.get(), direction);
    const Rational scaled = x * power_of_two(1074);
    Integer nearest = round_of(scaled);
    if (scaled.get_den() == 2 && mpz_odd_p(nearest.get_mpz_t())) --nearest;
    return std::ldexp(nearest.get_d(), -1074);
}

} // namespace

size_t bits(const Rational &x) {
    return is_integer(x) ? bits(x.get_num()) : std::max(bits(x.get_num()), bits(x.get_den()));
}

size_t max_bits(const IntegerVector &v) {
    size_t most = 0;
    for (const Integer &x : v) most = std::max(most, bits(x));
    return most;
}

size_t max_bits(const RationalVector &v) {
    size_t most = 0;
    for (const Rational &x : v) most = std::max(most, bits(x));
    return most;
}

Rational fraction(const Integer &numerator, const Integer &denominator) {
    Rational x(numerator, denominator);
    if (denominator != 1) x.canonicalize();
    return x;
}

Integer power_of_two(size_t exponent) {
    Integer x;
    mpz_setbit(x.get_mpz_t(), exponent);
    return x;
}

Integer power(const Integer &base, size_t exponent) {
    Integer x;
    mpz_pow_ui(x.get_mpz_t(), base.get_mpz_t(), exponent);
    return x;
}

Integer floor_div(const Integer &a, const Integer &b) {
    Integer q;
    mpz_fdiv_q(q.get_mpz_t(), a.get_mpz_t(), b.get_mpz_t());
    return q;
}

Integer ceil_div(const Integer &a, const Integer &b) {
    Integer q;
    mpz_cdiv_q(q.get_mpz_t(), a.get_mpz_t(), b.get_mpz_t());
    return q;
}

Integer round_div(const Integer &a, const Integer &b) { return floor_div(2 * a + b, 2 * b); }

void add_product(Rational &sum, const Rational &a, const Rational &b) {
    if (sgn(a) == 0 || sgn(b) == 0) return;
    if (is_integer(sum) && is_integer(a) && is_integer(b)) {
        add_product(sum.get_num(), a.get_num(), b.get_num());
    } else {
        sum += a * b;
    }
}

double to_double(const Rational &x) { return rounded_to_double(x, MPFR_RNDN); }
double to_double_down(const Rational &x) { return rounded_to_double(x, MPFR_RNDD); }
double to_double_up(const Rational &x) { return rounded_to_double(x, MPFR_RNDU); }

Integer dot(const IntegerVector &a, const IntegerVector &b) {
    Integer sum;
    for (size_t i = 0; i < a.size(); ++i) add_product(sum, a[i], b[i]);
    return sum;
}

Rational dot(const RationalVector &a, const RationalVector &b) {
    Rational sum;
    for (size_t i = 0; i < a.size(); ++i) add_product(sum, a[i], b[i]);
    return sum;
}

Rational dot(const IntegerVector &a, const RationalVector &b) {
    Integer whole;
    Rational rest;
    for (size_t i = 0; i < a.size(); ++i) {
        if (is_integer(b[i])) {
            add_product(whole, a[i], b[i].get_num());
        } else if (sgn(a[i]) != 0) {
            rest += a[i] * b[i];
        }
    }
    return rest + whole;
}

bool is_zero(const IntegerVector &v) {
    return std::all_of(v.begin(), v.end(), [](const Integer &x) { return sgn(x) == 0; });
}

bool is_zero(const RationalVector &v) {
    return std::all_of(v.begin(), v.end(), [](const Rational &x) { return sgn(x) == 0; });
}

Integer max_norm(const IntegerVector &v) {
    Integer most;
    for (const Integer &x : v) {
        if (mpz_cmpabs(x.get_mpz_t(), most.get_mpz_t()) > 0) most = abs(x);
    }
    return most;
}

RationalVector to_rationals(const IntegerVector &v) { return {v.begin(), v.end()}; }

Integer content(const IntegerVector &v) {
    Integer divisor;
    for (const Integer &x : v) {
        if (divisor == 1) break;
        mpz_gcd(divisor.get_mpz_t(), divisor.get_mpz_t(), x.get_mpz_t());
    }
    return divisor;
}

IntegerVector coprime_integers(const RationalVector &v, Rational *factor) {
    Integer denominator = 1;
    for (const Rational &x : v) {
        if (!is_integer(x)) mpz_lcm(denominator.get_mpz_t(), denominator.get_mpz_t(), x.get_den_mpz_t());
    }
    IntegerVector scaled(v.size());
    for (size_t i = 0; i < v.size(); ++i) {
        if (sgn(v[i]) == 0) continue;
        scaled[i] = v[i].get_num();
        if (denominator != v[i].get_den()) scaled[i] *= denominator / v[i].get_den();
    }
    const Integer divisor = content(scaled);
    if (divisor > 1) {
        for (Integer &x : scaled) divide_exactly(x, divisor);
    }
    if (factor != nullptr) *factor = divisor == 0 ? Rational(1) : fraction(denominator, divisor);
    return scaled;
}

} // namespace dioph
