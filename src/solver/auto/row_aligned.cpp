#include "solver/auto/row_aligned.hpp"

#include <algorithm>
#include <numeric>

#include "numbers/elimination.hpp"

namespace dioph {
namespace {

// Keeps of the lattice those vectors whose entry j is a multiple of `modulus`, by Euclid's algorithm on the residues.
void require_multiple(IntegerMatrix &basis, size_t j, const Integer &modulus, Budget &budget) {
    const auto residue = [&](size_t i) -> Integer { return basis[i][j] - modulus * round_div(basis[i][j], modulus); };
    for (;;) {
        budget.spend_products(5 * basis.size(), bits(modulus));
        std::vector<size_t> left;
        for (size_t i = 0; i < basis.size(); ++i) {
            if (!mpz_divisible_p(basis[i][j].get_mpz_t(), modulus.get_mpz_t())) left.push_back(i);
        }
        if (left.empty()) return;
        std::stable_sort(left.begin(), left.end(),
                         [&](size_t a, size_t b) { return abs(residue(a)) < abs(residue(b)); });
        IntegerVector &least = basis[left[0]];
        const Integer divisor = residue(left[0]);
        if (left.size() == 1) {
            for (Integer &x : least) x *= modulus / gcd(divisor, modulus);
            return;
        }
        for (size_t at = 1; at < left.size(); ++at) {
            const Integer times = residue(left[at]) / divisor;
            budget.spend_products(least.size(), 0);
            for (size_t c = 0; c < least.size(); ++c) subtract_product(basis[left[at]][c], times, least[c]);
        }
    }
}

} // namespace

// Elimination gives for each chosen row the rational vector that raises it by 1 and leaves the others alone. The
// integer combinations of those vectors that are integral are all the integer vectors.
std::optional<IntegerMatrix> row_aligned_basis(std::vector<Row> ranges, size_t integers, Budget &budget) {
    constexpr size_t most_index_bits = 12;
    const auto width = [](const Row &row) -> Rational { return row.upper.value_or(0) - row.lower.value_or(0); };
    std::stable_sort(ranges.begin(), ranges.end(), [&](const Row &a, const Row &b) { return width(a) < width(b); });
    const size_t m = ranges.size();
    IntegerMatrix rows(integers, IntegerVector(m + integers));
    for (size_t i = 0; i < m; ++i) {
        for (const Term &term : ranges[i].terms) rows[term.column][i] = term.value.get_num();
    }
    for (size_t j = 0; j < integers; ++j) rows[j][m + j] = 1;
    std::vector<size_t> order(m);
    std::iota(order.begin(), order.end(), 0);
    const std::vector<size_t> chosen = eliminate(rows, order, budget);
    if (chosen.size() < integers) return std::nullopt;

    Integer denominator = 1;
    for (size_t i = 0; i < integers; ++i) denominator = lcm(denominator, rows[i][chosen[i]]);
    if (bits(denominator) > most_index_bits) return std::nullopt;
    for (size_t i = 0; i < integers; ++i) {
        const Integer factor = denominator / rows[i][chosen[i]];
        rows[i].erase(rows[i].begin(), rows[i].begin() + static_cast<ptrdiff_t>(m));
        for (Integer &x : rows[i]) x *= factor;
    }
    for (size_t j = 0; j < integers; ++j) require_multiple(rows, j, denominator, budget);
    for (IntegerVector &row : rows) {
        for (Integer &x : row) divide_exactly(x, denominator);
    }
    return rows;
}

} // namespace dioph
