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

// The length of the longest entry of each column.
std::vector<long> column_lengths(const IntegerMatrix &rows) {
    std::vector<long> lengths(rows[0].size());
    for (const IntegerVector &row : rows) {
        for (size_t c = 0; c < lengths.size(); ++c) lengths[c] = std::max(lengths[c], quick_bits(row[c]));
    }
    return lengths;
}

FloatMatrix combine_in_doubles(const FloatMatrix &transform, const IntegerMatrix &rows,
                               const std::vector<size_t> &columns, Budget &budget) {
    FloatMatrix entries(rows.size(), columns.size());
    for (size_t i = 0; i < rows.size(); ++i) {
        for (size_t c = 0; c < columns.size(); ++c) entries[i][c] = scaled_double(rows[i][columns[c]], 0);
    }
    return product(transform, entries, budget);
}

// Row after row.
std::vector<long> combine_in_longs(const FloatMatrix &transform, const IntegerMatrix &rows,
                                   const std::vector<size_t> &columns, Budget &budget) {
    const size_t size = rows.size(), width = columns.size();
    std::vector<long> entries(size * width), sums(size * width);
    for (size_t i = 0; i < size; ++i) {
        for (size_t c = 0; c < width; ++c) entries[i * width + c] = rows[i][columns[c]].get_si();
    }
    for (size_t i = 0; i < size && width > 0; ++i) {
        budget.spend(size * (1 + width / 2));
        for (size_t j = 0; j < size; ++j) {
            const auto multiple = static_cast<long>(transform[i][j]);
            for (size_t c = 0; c < width && multiple != 0; ++c)
                sums[i * width + c] += multiple * entries[j * width + c];
        }
    }
    return sums;
}

} // namespace

// Each column goes to the narrowest type that holds every sum of products in it.
void apply_transform(const FloatMatrix &transform, const std::vector<long> &shifts, IntegerMatrix &rows,
                     Budget &budget) {
    const size_t size = rows.size();
    std::vector<size_t> changed, in_doubles, in_longs, in_integers;
    changed.reserve(size);
    double growth = 1;
    for (size_t i = 0; i < size; ++i) {
        if (!is_unit_row(transform, i)) changed.push_back(i);
        growth = std::max(growth, simd::max_norm(transform[i], size));
    }
    const long added = std::ilogb(growth * static_cast<double>(size)) + 1;
    const std::vector<long> lengths = column_lengths(rows);
    in_doubles.reserve(lengths.size());
    for (size_t c = 0; c < lengths.size(); ++c) {
        if (lengths[c] == 0) continue;
        const long length = shifts.empty() ? lengths[c] + added : std::numeric_limits<long>::max();
        if (length <= std::numeric_limits<double>::digits) {
            in_doubles.push_back(c);
        } else {
            (length <= std::numeric_limits<long>::digits ? in_longs : in_integers).push_back(c);
        }
    }

    const FloatMatrix doubles = combine_in_doubles(transform, rows, in_doubles, budget);
    const std::vector<long> longs = combine_in_longs(transform, rows, in_longs, budget);
    IntegerVector integers(changed.size() * in_integers.size());
    for (size_t t = 0; t < changed.size() && !in_integers.empty(); ++t) {
        Integer *sums = &integers[t * in_integers.size()];
        combine_long_columns(transform, shifts, rows, changed[t], in_integers, sums, budget);
    }
    budget.spend(8 * size * lengths.size());

    for (size_t t = 0; t < changed.size(); ++t) {
        const size_t i = changed[t];
        IntegerVector &row = rows[i];
        for (size_t c = 0; c < in_doubles.size(); ++c) assign_word(row[in_doubles[c]], doubles[i][c]);
        for (size_t c = 0; c < in_longs.size(); ++c) row[in_longs[c]] = longs[i * in_longs.size() + c];
        for (size_t c = 0; c < in_integers.size(); ++c) row[in_integers[c]].swap(integers[t * in_integers.size() + c]);
    }
}

} // namespace dioph
