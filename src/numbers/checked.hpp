// The widest machine integer, with the operations of Integer. A result that does not fit throws, so whatever is
// computed without an exception is exact.
#pragma once

#include <compare>
#include <cstdint>
#include <numeric>
#include <optional>
#include <utility>

#include "numbers/exact.hpp"

namespace dioph {

struct CheckedOverflow {};

class Checked {
  public:
#ifdef __SIZEOF_INT128__
    __extension__ using Value = __int128;
#else
    using Value = int64_t;
#endif

    Checked(Value value = 0) : value_(value) {}
    // Nothing if it is too long.
    static std::optional<Checked> from(const Integer &x);
    Integer exact() const;

    // NOLINTNEXTLINE(modernize-use-nullptr): the generated body compares with a literal 0.
    friend auto operator<=>(Checked, Checked) = default;
    friend Checked operator+(Checked a, Checked b) {
        return fitted(__builtin_add_overflow(a.value_, b.value_, &a.value_), a);
    }
    friend Checked operator-(Checked a, Checked b) {
        return fitted(__builtin_sub_overflow(a.value_, b.value_, &a.value_), a);
    }
    friend Checked operator*(Checked a, Checked b) {
        return fitted(__builtin_mul_overflow(a.value_, b.value_, &a.value_), a);
    }
    // Rounds towards zero. Short operands avoid the slow wide division.
    friend Checked operator/(Checked a, Checked b) {
        if (b == -1) return -a;
        return a.is_short() && b.is_short() ? static_cast<int64_t>(a.value_) / static_cast<int64_t>(b.value_)
                                            : a.value_ / b.value_;
    }
    Checked operator-() const { return Checked() - *this; }
    Checked &operator*=(Checked other) { return *this = *this * other; }

    friend int sgn(Checked x) { return (x.value_ > 0) - (x.value_ < 0); }
    friend int cmp(Checked a, Checked b) { return (a > b) - (a < b); }
    friend Checked abs(Checked x) { return x.value_ < 0 ? -x : x; }
    friend size_t bits(Checked x) {
        const Value size = abs(x).value_;
        const auto high = static_cast<uint64_t>(size >> 32 >> 31 >> 1), low = static_cast<uint64_t>(size);
        return high != 0 ? 128 - __builtin_clzll(high) : low != 0 ? 64 - __builtin_clzll(low) : 0;
    }
    friend void add_product(Checked &sum, Checked a, Checked b) { sum = sum + a * b; }
    friend void subtract_product(Checked &sum, Checked a, Checked b) { sum = sum - a * b; }
    friend void divide_exactly(Checked &x, Checked divisor) { x = x / divisor; }
    // These three take a positive divisor.
    friend Checked floor_div(Checked a, Checked b) { return a / b - (a / b * b > a ? 1 : 0); }
    friend Checked ceil_div(Checked a, Checked b) { return -floor_div(-a, b); }
    friend Checked round_div(Checked a, Checked b) { return floor_div(a + b / 2, b); }
    friend Checked gcd(Checked a, Checked b) {
        while (b != 0) a = std::exchange(b, a - a / b * b);
        return abs(a);
    }

  private:
    // `result` is a reference, as it is written while the first argument is evaluated.
    static Checked fitted(bool overflowed, const Checked &result) {
        if (overflowed) [[unlikely]]
            throw CheckedOverflow();
        return result;
    }
    bool is_short() const { return value_ == static_cast<int64_t>(value_); }

    Value value_;
};

inline std::optional<Checked> Checked::from(const Integer &x) {
    const size_t limbs = mpz_size(x.get_mpz_t());
    if (limbs * GMP_NUMB_BITS >= 8 * sizeof(Value) && dioph::bits(x) >= 8 * sizeof(Value)) return std::nullopt;
    Value size = 0;
    for (size_t i = limbs; i-- > 0;) {
        size = (size << (GMP_NUMB_BITS / 2) << (GMP_NUMB_BITS / 2)) |
               mpz_getlimbn(x.get_mpz_t(), static_cast<mp_size_t>(i));
    }
    return sgn(x) < 0 ? -size : size;
}

inline Integer Checked::exact() const {
    if (value_ == static_cast<long>(value_)) return static_cast<long>(value_);
    return (Checked(value_ >> 16).exact() << 16) + static_cast<long>(value_ & 0xFFFF);
}

} // namespace dioph
