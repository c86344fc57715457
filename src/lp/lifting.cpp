#include "lp/lifting.hpp"

#include <optional>

namespace dioph::lp {
namespace {

uint32_t prime_number(size_t attempt) {
    if (attempt == 0) return 2'147'483'629;
    Integer prime = 1'500'000'000UL + 1000UL * attempt;
    mpz_nextprime(prime.get_mpz_t(), prime.get_mpz_t());
    return prime.get_ui();
}

Lines<uint32_t> residues_of(const Lines<const Integer *> &rows, uint32_t prime) {
    Lines<uint32_t> residues{.ends = rows.ends};
    residues.cells.reserve(rows.cells.size());
    for (const auto &cell : rows.cells) residues.add(cell.index, mpz_fdiv_ui(cell.value->get_mpz_t(), prime));
    return residues;
}

// The denominator of a fraction that is congruent to `residue` and has a numerator of at most `length` bits.
Integer denominator_of(Integer residue, Integer modulus, size_t length, Budget &budget) {
    Integer factor = 1, previous = 0, quotient;
    while (bits(residue) > length) {
        budget.spend(60 + length / 8);
        mpz_tdiv_qr(quotient.get_mpz_t(), modulus.get_mpz_t(), modulus.get_mpz_t(), residue.get_mpz_t());
        subtract_product(previous, quotient, factor);
        modulus.swap(residue);
        previous.swap(factor);
    }
    return abs(factor);
}

// Fractions over one denominator that are congruent to the residues, with every part a little shorter than the square
// root of the modulus. Most entries add nothing to the denominator, and cost one product.
std::optional<Fractions> reconstruct(const IntegerVector &residues, const Integer &modulus, Budget &budget) {
    const size_t length = bits(modulus) / 2 - 1;
    const Integer half = modulus / 2;
    Fractions x{IntegerVector(residues.size())};
    size_t outdated = 0;
    const auto set_numerator = [&](size_t j) {
        budget.spend_products(3, length);
        Integer &numerator = x.numerators[j];
        numerator = residues[j] * x.denominator;
        numerator %= modulus;
        if (numerator > half) numerator -= modulus;
    };
    for (size_t j = 0; j < residues.size(); ++j) {
        set_numerator(j);
        if (bits(x.numerators[j]) <= length) continue;
        x.denominator *= denominator_of(abs(x.numerators[j]), modulus, length, budget);
        if (bits(x.denominator) > length) return std::nullopt;
        outdated = j + 1;
    }
    for (size_t j = 0; j < outdated; ++j) set_numerator(j);
    return x;
}

} // namespace

LiftedSystem::LiftedSystem(Lines<const Integer *> rows, size_t attempt, Budget &budget)
    : rows_(std::move(rows)), field_{prime_number(attempt)}, lu_(residues_of(rows_, field_.prime), field_, budget) {
    for (const auto &cell : rows_.cells) limbs_ += mpz_size(cell.value->get_mpz_t());
}

bool LiftedSystem::satisfies(const Fractions &x, const IntegerVector &b, bool transpose, Budget &budget) const {
    IntegerVector rest(b.size());
    for (size_t i = 0; i < b.size(); ++i) rest[i] = b[i] * x.denominator;
    for (size_t i = 0; i < b.size(); ++i) {
        budget.spend_products(rows_[i].size(), bits(x.denominator));
        for (const auto &cell : rows_[i]) {
            subtract_product(rest[transpose ? cell.index : i], *cell.value, x.numerators[transpose ? i : cell.index]);
        }
    }
    return is_zero(rest);
}

// After k steps, A * sum + p^k * rest = b. The solution is read off as soon as p^k is long enough for it, which
// Cramer's rule guarantees in the end, and it is accepted only after it has been put into the system.
Fractions LiftedSystem::solve(const IntegerVector &b, bool transpose, Budget &budget) const {
    const size_t n = b.size();
    if (is_zero(b)) return {b};
    IntegerVector rest = b, sum(n);
    Integer modulus = 1;
    std::vector<uint32_t> residues(n), digits(n);
    for (size_t step = 1, next_try = 2;; ++step) {
        budget.spend(5 * lu_.cells() + 12 * rows_.cells.size() + limbs_ + n * (50 + step));
        for (size_t i = 0; i < n; ++i) residues[i] = mpz_fdiv_ui(rest[i].get_mpz_t(), field_.prime);
        if (transpose) {
            lu_.solve_transposed(residues.data(), digits.data());
        } else {
            lu_.solve(residues.data(), digits.data());
        }
        for (size_t i = 0; i < n; ++i) {
            mpz_addmul_ui(sum[i].get_mpz_t(), modulus.get_mpz_t(), digits[i]);
            for (const auto &cell : rows_[i]) {
                mpz_submul_ui(rest[transpose ? cell.index : i].get_mpz_t(), cell.value->get_mpz_t(),
                              digits[transpose ? i : cell.index]);
            }
        }
        for (Integer &entry : rest) mpz_divexact_ui(entry.get_mpz_t(), entry.get_mpz_t(), field_.prime);
        modulus *= field_.prime;
        if (step < next_try) continue;
        next_try = step + 1 + step / 2;
        require_room(budget.sizes, 2.0 * n, 31.0 * next_try, "an exact basic solution");
        std::optional<Fractions> x = reconstruct(sum, modulus, budget);
        if (x && satisfies(*x, b, transpose, budget)) return std::move(*x);
    }
}

} // namespace dioph::lp
