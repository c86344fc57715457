#include "weights/dual.hpp"

#include <algorithm>
#include <type_traits>

namespace dioph {
namespace {

// Arithmetic on these wraps around, so it is modulo a power of two.
using Digit = unsigned long;
using DigitMatrix = std::vector<std::vector<Digit>>;
constexpr int digit_bits = std::numeric_limits<Digit>::digits;

Digit low_digit(const Integer &x) { return sgn(x) < 0 ? -x.get_ui() : x.get_ui(); }

// Newton's iteration doubles the correct bits, and an odd number is its own inverse modulo 8.
Digit inverse_of_odd(Digit x) {
    Digit inverse = x;
    while (inverse * x != 1) inverse *= 2 - inverse * x;
    return inverse;
}

// The factors L U of a unimodular matrix modulo 2^digit_bits, with its rows in `order`. The diagonal holds the
// inverses of the pivots.
struct ModularFactors {
    DigitMatrix entries;
    std::vector<size_t> order;
};

ModularFactors modular_factors(const IntegerMatrix &basis, Budget &budget) {
    const size_t size = basis.size();
    ModularFactors factors{DigitMatrix(size, std::vector<Digit>(size)), std::vector<size_t>(size)};
    DigitMatrix &a = factors.entries;
    for (size_t i = 0; i < size; ++i) {
        std::transform(basis[i].begin(), basis[i].end(), a[i].begin(), low_digit);
        factors.order[i] = i;
    }
    for (size_t k = 0; k < size; ++k) {
        budget.spend((size - k) * (size - k));
        size_t pivot = k;
        while (pivot < size && a[pivot][k] % 2 == 0) ++pivot;
        ensure(pivot < size, "the basis is unimodular");
        a[k].swap(a[pivot]);
        std::swap(factors.order[k], factors.order[pivot]);
        a[k][k] = inverse_of_odd(a[k][k]);
        for (size_t i = k + 1; i < size; ++i) {
            const Digit multiple = a[i][k] *= a[k][k];
            for (size_t j = k + 1; j < size && multiple != 0; ++j) a[i][j] -= multiple * a[k][j];
        }
    }
    return factors;
}

std::vector<Digit> solve_modular(const ModularFactors &factors, const IntegerVector &sides) {
    const size_t size = sides.size();
    std::vector<Digit> x(size);
    for (size_t i = 0; i < size; ++i) {
        Digit sum = low_digit(sides[factors.order[i]]);
        for (size_t j = 0; j < i; ++j) sum -= factors.entries[i][j] * x[j];
        x[i] = sum;
    }
    for (size_t i = size; i-- > 0;) {
        Digit sum = x[i];
        for (size_t j = i + 1; j < size; ++j) sum -= factors.entries[i][j] * x[j];
        x[i] = sum * factors.entries[i][i];
    }
    return x;
}

// Dixon's lifting, in signed digits: the solution is an integer vector, so the rest comes to zero.
IntegerVector solve_unimodular(const IntegerMatrix &basis, const ModularFactors &factors, IntegerVector rest,
                               Budget &budget) {
    const size_t size = basis.size();
    IntegerVector solution(size);
    Integer digit;
    for (size_t place = 0; !is_zero(rest); place += digit_bits) {
        const std::vector<Digit> digits = solve_modular(factors, rest);
        for (size_t c = 0; c < size; ++c) {
            if (digits[c] == 0) continue;
            digit = static_cast<std::make_signed_t<Digit>>(digits[c]);
            for (size_t i = 0; i < size; ++i) subtract_product(rest[i], basis[i][c], digit);
            solution[c] += digit << place;
            budget.spend(size * (12 + mpz_size(rest[c].get_mpz_t())) + place / 32);
        }
        for (Integer &entry : rest) entry >>= digit_bits;
    }
    return solution;
}

} // namespace

IntegerMatrix last_dual_vectors(const IntegerMatrix &basis, size_t first, Budget &budget) {
    const ModularFactors factors = modular_factors(basis, budget);
    IntegerMatrix duals;
    for (size_t k = basis.size(); k-- > first;) {
        IntegerVector unit(basis.size());
        unit[k] = 1;
        duals.push_back(solve_unimodular(basis, factors, std::move(unit), budget));
    }
    return duals;
}

OrthogonalParts orthogonal_parts(const IntegerMatrix &rows, const IntegerVector &metric, Budget &budget) {
    OrthogonalParts result;
    for (const IntegerVector &row : rows) {
        IntegerVector part = row, weighted = row;
        for (size_t c = 0; c < metric.size(); ++c) weighted[c] *= metric[c];
        for (size_t j = 0; j < result.parts.size(); ++j) {
            const Integer along = dot(weighted, result.parts[j]);
            for (size_t c = 0; c < part.size(); ++c) {
                budget.spend_products(3, bits(result.volumes[j + 1]));
                part[c] *= result.volumes[j + 1];
                subtract_product(part[c], along, result.parts[j][c]);
                divide_exactly(part[c], result.volumes[j]);
            }
        }
        result.volumes.push_back(dot(weighted, part));
        result.parts.push_back(std::move(part));
    }
    return result;
}

} // namespace dioph
