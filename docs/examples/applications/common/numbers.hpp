// Exact numbers and subsets. Only the inline parts of gmpxx are used, so nothing links libgmpxx.
#pragma once

#include <gmpxx.h>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace applications {

using Integer = mpz_class;
using Rational = mpq_class;
using IntegerVector = std::vector<Integer>;
using RationalVector = std::vector<Rational>;
using IntegerMatrix = std::vector<IntegerVector>;
using Subset = std::vector<bool>;

inline size_t bit_length(const Integer &x) { return sgn(x) == 0 ? 0 : mpz_sizeinbase(x.get_mpz_t(), 2); }

inline size_t bit_length(const IntegerVector &values) {
    size_t longest = 0;
    for (const Integer &x : values) longest = std::max(longest, bit_length(x));
    return longest;
}

template <class Number>
Number sum_over(const Subset &set, const std::vector<Number> &values) {
    Number sum = 0;
    for (size_t i = 0; i < set.size(); ++i) {
        if (set[i]) sum += values[i];
    }
    return sum;
}

// The values times their least common denominator.
inline IntegerVector clear_denominators(const RationalVector &values) {
    Integer denominator = 1;
    for (const Rational &x : values) denominator = lcm(denominator, x.get_den());
    IntegerVector integers;
    integers.reserve(values.size());
    for (const Rational &x : values) integers.emplace_back(denominator / x.get_den() * x.get_num());
    return integers;
}

} // namespace applications
