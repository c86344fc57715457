#include "lattice/rounds.hpp"

#include <numeric>

#include "lattice/reduce.hpp"
#include "lattice/transform.hpp"
#include "lattice/triangle.hpp"

namespace dioph {
namespace {

// A round sees this many leading bits of each row. The rest of a double absorbs its rounding errors.
constexpr long visible_bits = 42;
// A row longer than all before it by more than this is shown as only this much longer.
constexpr long widest_gap = 30;
// Squares of lengths in this range, and of their padding, fit a double.
constexpr long widest_range = 440;
// A long column is let in by this many bits a round.
constexpr long feed_bits = 28;
// Rounds that only prepare for later ones settle for less.
constexpr double hasty_lovasz_constant = 0.75;

class Rounds {
  public:
    Rounds(IntegerMatrix &basis, size_t measured, Budget &budget)
        : basis_(basis),
          size_(basis.size()),
          measured_(measured),
          budget_(budget),
          hidden_(measured),
          lengths_(size_) {}

    // Gradual feeding. If a few columns are much longer than the others, their low bits are hidden and let in round
    // by round. The other columns then stay reduced and short all the way.
    void feed() {
        const std::vector<size_t> columns = long_columns();
        for (const size_t c : columns) hidden_[c] = column_bits(c) + feed_bits;
        while (!columns.empty() && rows_using(columns) > columns.size() && reveal(columns)) hurry();
        std::fill(hidden_.begin(), hidden_.end(), 0);
    }

    void hurry() {
        measure();
        round(Care::hasty);
    }

    // Goes on while the rows get shorter.
    Progress converge() {
        constexpr int patience = 4;
        long shortest = std::numeric_limits<long>::max();
        for (int stalls = 0; stalls < patience;) {
            measure();
            const long total = std::accumulate(lengths_.begin(), lengths_.end(), 0L);
            stalls = total < shortest ? 0 : stalls + 1;
            shortest = std::min(shortest, total);
            const Progress progress = round(Care::thorough);
            if (progress != Progress::unfinished) return progress;
        }
        return Progress::unfinished;
    }

    void hide_in_last_column(long hidden) { hidden_.back() = hidden; }
    double last_length() const { return last_length_; }

  private:
    long column_bits(size_t c) const {
        long most = 0;
        for (const IntegerVector &row : basis_) most = std::max(most, quick_bits(row[c]));
        return most;
    }

    std::vector<size_t> long_columns() const {
        if (measured_ < size_ || size_ < 3) return {};
        std::vector<long> lengths(measured_);
        for (size_t c = 0; c < measured_; ++c) lengths[c] = column_bits(c);
        if (*std::max_element(lengths.begin(), lengths.end()) <= feed_bits) return {};
        std::vector<long> sorted = lengths;
        const auto usual = sorted.end() - 1 - static_cast<long>(size_ / 2);
        std::nth_element(sorted.begin(), usual, sorted.end());
        std::vector<size_t> columns;
        for (size_t c = 0; c < measured_; ++c) {
            if (lengths[c] > *usual + feed_bits) columns.push_back(c);
        }
        return columns;
    }

    size_t rows_using(const std::vector<size_t> &columns) const {
        return std::count_if(basis_.begin(), basis_.end(), [&](const IntegerVector &row) {
            return std::any_of(columns.begin(), columns.end(), [&](size_t c) { return sgn(row[c]) != 0; });
        });
    }

    // False once nothing is hidden.
    bool reveal(const std::vector<size_t> &columns) {
        long others = 0;
        for (size_t c = 0; c < measured_; ++c) {
            if (!std::binary_search(columns.begin(), columns.end(), c)) others = std::max(others, column_bits(c));
        }
        bool hiding = false;
        for (const size_t c : columns) {
            hidden_[c] = std::max(0L, std::min(hidden_[c], column_bits(c) - others) - feed_bits);
            hiding = hiding || hidden_[c] > 0;
        }
        return hiding;
    }

    // Finds the length of each row, and sorts the rows if a short one comes after a much longer one.
    void measure() {
        budget_.spend(2 * size_ * measured_);
        long longest = 0;
        bool in_order = true;
        for (size_t i = 0; i < size_; ++i) {
            long length = 0;
            for (size_t c = 0; c < measured_; ++c) length = std::max(length, quick_bits(basis_[i][c]) - hidden_[c]);
            lengths_[i] = length;
            longest = std::max(longest, length);
            in_order = in_order && length + widest_gap / 2 >= longest;
        }
        for (size_t i = 1; i < size_ && !in_order; ++i) {
            for (size_t j = i; j > 0 && lengths_[j] < lengths_[j - 1]; --j) {
                std::swap(lengths_[j], lengths_[j - 1]);
                basis_[j].swap(basis_[j - 1]);
            }
        }
    }

    // Row i is shown divided by 2^shifts[i], so it is reduced by multiples of that power of the rows before the gap.
    // Empty if there is no gap.
    std::vector<long> gap_shifts() const {
        std::vector<long> shifts;
        long longest = lengths_[0], shift = 0;
        for (size_t i = 1; i < size_; ++i) {
            const long shown = std::min(longest - shift + widest_gap, lengths_[0] + widest_range);
            shift = std::max(shift, lengths_[i] - shown);
            longest = std::max(longest, lengths_[i]);
            if (shift == 0) continue;
            shifts.resize(size_);
            shifts[i] = shift;
        }
        return shifts;
    }

    // Lehmer's idea. The padding stands for the bits that the round cannot see: a combination with large
    // coefficients is long in it, so the round stops short of what it would only imagine.
    Progress round(Care care) {
        const std::vector<long> shifts = gap_shifts();
        FloatMatrix rows(size_, measured_);
        std::vector<double> padding(size_);
        for (size_t i = 0; i < size_; ++i) {
            const long shift = lengths_[0] + (shifts.empty() ? 0 : shifts[i]);
            for (size_t c = 0; c < measured_; ++c) rows[i][c] = scaled_double(basis_[i][c], shift + hidden_[c]);
            padding[i] = times_power_of_two(1, lengths_[i] - shift - visible_bits);
        }
        budget_.spend(4 * size_ * measured_);
        FloatMatrix factor = triangular_factor(rows, padding, budget_);
        // If a row is all but lost in its padding, this cannot be the last round.
        for (size_t i = 0; i < size_; ++i) care = factor[i][i] < 4 * padding[i] ? Care::hasty : care;
        const double delta = care == Care::hasty ? hasty_lovasz_constant : lovasz_constant;
        const TriangleReduction reduction = reduce_triangle(factor, delta, shifts, budget_);
        if (reduction.changed) apply_transform(reduction.transform, shifts, basis_, budget_);
        last_length_ = std::log2(factor[size_ - 1][size_ - 1]) +
                       static_cast<double>(lengths_[0] + (shifts.empty() ? 0 : shifts.back()));
        if (care == Care::hasty || !reduction.finished) return Progress::unfinished;
        return judge(factor, reduction.transform, padding, shifts);
    }

    // The factor is that of the true basis if the padding of each new row is small beside its Gram-Schmidt length.
    // The rounding errors are 2^10 times smaller than the padding, and must be small beside all earlier lengths too.
    // They also tilt each Gram-Schmidt vector, which changes the coefficient of a long row on it.
    Progress judge(const FloatMatrix &factor, const FloatMatrix &transform, const std::vector<double> &padding,
                   const std::vector<long> &shifts) const {
        Progress progress = shifts.empty() ? Progress::reduced : Progress::graded;
        double least = factor[0][0], most = least, tilt = 0;
        for (size_t i = 0; i < size_; ++i) {
            double noise = 0;
            for (size_t j = 0; j < size_; ++j) noise = std::max(noise, std::abs(transform[i][j]) * padding[j]);
            if (!(noise < 0x1p-10 * factor[i][i])) return Progress::unfinished;
            if (!shifts.empty() && i > 0 && shifts[i] != shifts[i - 1] && factor[i][i] < factor[i - 1][i - 1]) {
                return Progress::unfinished;
            }
            least = std::min(least, factor[i][i]);
            most = std::max(most, factor[i][i]);
            if (noise > 0x1p-7 * least || tilt * most > 1) progress = Progress::graded;
            tilt = std::max(tilt, noise / (factor[i][i] * factor[i][i]));
        }
        return progress;
    }

    IntegerMatrix &basis_;
    size_t size_, measured_;
    Budget &budget_;
    std::vector<long> hidden_;  // low bits of each column
    std::vector<long> lengths_; // of the visible part of each row, in bits
    double last_length_ = 0;    // log2 of the last Gram-Schmidt length
};

} // namespace

Progress reduce_in_rounds(IntegerMatrix &basis, size_t measured, Budget &budget) {
    if (basis.size() < 2) return Progress::reduced;
    Rounds rounds(basis, measured, budget);
    rounds.feed();
    return rounds.converge();
}

double reduce_with_hidden_bits(IntegerMatrix &basis, long hidden, Care care, Budget &budget) {
    const size_t columns = basis[0].size();
    Rounds rounds(basis, columns, budget);
    rounds.hide_in_last_column(hidden);
    if (care == Care::hasty) rounds.hurry();
    if (care == Care::hasty || rounds.converge() != Progress::unfinished) return rounds.last_length();
    IntegerMatrix scaled = basis;
    for (IntegerVector &row : scaled) {
        for (size_t c = 0; c + 1 < columns; ++c) row[c] <<= hidden;
    }
    lll(scaled, columns, budget);
    const double last_length = gram_schmidt_profile(scaled, columns, budget).back() - static_cast<double>(hidden);
    for (IntegerVector &row : scaled) {
        for (size_t c = 0; c + 1 < columns; ++c) row[c] >>= hidden;
    }
    basis = std::move(scaled);
    return last_length;
}

} // namespace dioph
