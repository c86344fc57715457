// cmocka for C++, and seeded random numbers. cmocka defines the macros `fail` and `skip`, so headers that use those
// names come first.
#pragma once

#include <csetjmp>
#include <cstdarg>
#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <istream>

#include "numbers/exact.hpp"

extern "C" {
#include <cmocka.h>
}

namespace dioph::test {

// How many cases a property test runs. DIOPH_TEST_SCALE multiplies them all.
inline int cases(int usual) {
    const char *scale = std::getenv("DIOPH_TEST_SCALE");
    return scale == nullptr ? usual : 1 + static_cast<int>(usual * std::strtod(scale, nullptr));
}

// SplitMix64: the same numbers on every platform.
class Random {
  public:
    explicit Random(uint64_t seed) : state_(seed) {}

    uint64_t word() {
        uint64_t z = state_ += 0x9E3779B97F4A7C15;
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return z ^ (z >> 31);
    }
    long between(long least, long most) { return least + static_cast<long>(word() % (most - least + 1)); }
    bool one_in(long n) { return between(1, n) == 1; }
    // From 0 to 2^length - 1.
    Integer natural(size_t length) {
        std::vector<uint64_t> words(length / 64 + 1);
        for (uint64_t &w : words) w = word();
        Integer x;
        mpz_import(x.get_mpz_t(), words.size(), -1, sizeof(uint64_t), 0, 0, words.data());
        return x >> (64 * words.size() - length);
    }
    Integer integer(size_t length) { return one_in(2) ? natural(length) : Integer(-natural(length)); }
    Rational rational(size_t length) {
        const Integer numerator = integer(length);
        return fraction(numerator, natural(length) + 1);
    }

  private:
    uint64_t state_;
};

} // namespace dioph::test
