#include "lattice/transform.hpp"

namespace dioph {
namespace {

bool is_unit_row(const FloatMatrix &transform, size_t i) {
    return transform[i][i] == 1 && simd::dot(transform[i], transform[i], transform.columns()) == 1;
}

void add_word_multiple(Integer &sum, double multiple, const Integer &x) {
    if constexpr (sizeof(long) < sizeof(int64_t)) {
        add_product(sum, Integer(multiple), x);
    } else if (multiple > 0) {
        mpz_addmul_ui(sum.get_mpz_t(), x.get_mpz_t(), static_cast<unsigned long>(multiple));
    } else {
        mpz_submul_ui(sum.get_mpz_t(), x.get_mpz_t(), static_cast<unsigned long>(-multiple));
    }
}

// The given columns of the new row i, by Horner's rule in the shifts.
void combine_long_columns(const FloatMatrix &transform, const std::vector<long> &shifts, const IntegerMatrix &rows,
                          size_t i, const std::vector<size_t> &columns, Integer *sums, Budget &budget) {
    for (size_t j = 0; j < rows.size(); ++j) {
        if (!shifts.empty() && j > 0 && shifts[j] != shifts[j - 1]) {
            if (j > i) break;
            for (size_t c = 0; c < columns.size(); ++c) sums[c] <<= shifts[j] - shifts[j - 1];
        }
        if (transform[i][j] == 0) continue;
        size_t limbs = 0;
        for (size_t c = 0; c < columns.size(); ++c) {
            const Integer &entry = rows[j][columns[c]];
            if (sgn(entry) != 0) add_word_multiple(sums[c], transform[i][j], entry);
            limbs += mpz_size(entry.get_mpz_t());
        }
        budget.spend(6 * columns.size() + limbs);
    }
}

} // namespace

void apply_transform(const FloatMatrix &transform, const std::vector<long> &shifts, IntegerMatrix &rows,
                     Budget &budget) {
    const size_t size = rows.size(), width = rows[0].size();
    std::vector<size_t> changed, short_columns, long_columns;
    double growth = 1;
    for (size_t i = 0; i < size; ++i) {
        if (!is_unit_row(transform, i)) changed.push_back(i);
        growth = std::max(growth, simd::max_norm(transform[i], size));
    }
    // A column is short if every sum of products in it stays below 2^53.
    const long room = shifts.empty() ? 52 - std::ilogb(growth * static_cast<double>(size)) : 0;
    for (size_t c = 0; c < width; ++c) {
        const bool fits = std::all_of(rows.begin(), rows.end(), [&](auto &row) { return quick_bits(row[c]) <= room; });
        (fits ? short_columns : long_columns).push_back(c);
    }

    FloatMatrix words(size, short_columns.size());
    for (size_t i = 0; i < size; ++i) {
        for (size_t c = 0; c < short_columns.size(); ++c) words[i][c] = scaled_double(rows[i][short_columns[c]], 0);
    }
    words = product(transform, words, budget);
    IntegerVector sums(changed.size() * long_columns.size());
    for (size_t t = 0; t < changed.size() && !long_columns.empty(); ++t) {
        combine_long_columns(transform, shifts, rows, changed[t], long_columns, &sums[t * long_columns.size()], budget);
    }
    budget.spend(8 * size * width);

    for (size_t t = 0; t < changed.size(); ++t) {
        IntegerVector &row = rows[changed[t]];
        for (size_t c = 0; c < short_columns.size(); ++c) assign_word(row[short_columns[c]], words[changed[t]][c]);
        for (size_t c = 0; c < long_columns.size(); ++c) row[long_columns[c]].swap(sums[t * long_columns.size() + c]);
    }
}

} // namespace dioph
