#include "lattice/block_basis.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "lattice/nearest_whole.hpp"
#include "lattice/simd.hpp"

namespace dioph {
namespace {

// Writes the first `measured` entries, divided by a power of two that brings them below 1, and returns its exponent.
long load_scaled(const IntegerVector &vector, size_t measured, double *target) {
    long exponent = 0;
    for (size_t j = 0; j < measured; ++j) exponent = std::max(exponent, static_cast<long>(bits(vector[j])));
    for (size_t j = 0; j < measured; ++j) {
        long own = 0;
        const double mantissa = mpz_get_d_2exp(&own, vector[j].get_mpz_t());
        target[j] = own - exponent < -200 ? 0 : std::ldexp(mantissa, static_cast<int>(own - exponent));
    }
    return exponent;
}

} // namespace

TriangularForm triangular_form(const IntegerMatrix &basis, size_t measured, Budget &budget) {
    const size_t n = basis.size(), stride = simd::padded(measured);
    require_room(budget.sizes, double(n) * double(stride), 64, "a basis in floating point");
    TriangularForm form;
    std::vector<double> directions(n * stride);
    for (size_t i = 0; i < n; ++i) {
        budget.spend((i + 20) * stride);
        double *rest = &directions[i * stride];
        form.exponents.push_back(load_scaled(basis[i], measured, rest));
        std::vector<double> &row = form.rows.emplace_back(i + 1);
        for (size_t j = 0; j < i; ++j) {
            row[j] = simd::dot(rest, &directions[j * stride], stride);
            simd::subtract_multiple(rest, row[j], &directions[j * stride], stride);
        }
        row[i] = std::max(std::sqrt(simd::dot(rest, rest, stride)), 0x1p-60);
        for (size_t j = 0; j < stride; ++j) rest[j] /= row[i];
    }
    return form;
}

BlockBasis::BlockBasis(const TriangularForm &form, size_t first, size_t end)
    : first_(first),
      size_(end - first),
      stride_(simd::padded(size_)),
      exponent_(first < end ? form.exponents[first] : 0),
      entries_(size_ * stride_),
      records_(size_ * stride_),
      record_bounds_(size_, 1),
      slots_(size_) {
    std::iota(slots_.begin(), slots_.end(), size_t{0});
    for (size_t i = 0; i < size_; ++i) {
        // The limit keeps squares finite. A ratio beyond it changes no choice.
        const int shift = static_cast<int>(std::clamp(form.exponents[first + i] - exponent_, -300L, 300L));
        for (size_t j = 0; j <= i; ++j) row(i)[j] = std::ldexp(form.rows[first + i][first + j], shift);
        record(i)[i] = 1;
    }
}

// Vector i loses a multiple of vector j < i. In the dual basis, vector j gains that multiple of vector i. Records stay
// below 2^40, so their arithmetic is exact.
void BlockBasis::subtract(size_t i, double multiple, size_t j) {
    constexpr double largest_record = 0x1p40;
    const size_t target = dual_ ? j : i, source = dual_ ? i : j;
    double &bound = record_bounds_[slots_[target]];
    const auto bound_after = [&] { return bound + std::fabs(multiple) * record_bounds_[slots_[source]]; };
    if (!(bound_after() < largest_record)) {
        for (const size_t k : {i, j}) record_bounds_[slots_[k]] = simd::max_norm(record(k), size_);
        if (!(bound_after() < largest_record)) worn_ = true;
    }
    if (worn_) return;
    bound = bound_after();
    simd::subtract_multiple(row(i), multiple, row(j), j + 1);
    simd::subtract_multiple(record(target), dual_ ? -multiple : multiple, record(source), size_);
}

// The dual basis is the transposed inverse. Reversing its vectors and coordinates makes it lower triangular again.
void BlockBasis::dualise(Budget &budget) {
    budget.spend(size_ * size_ * size_ / 8);
    std::vector<double> dual(entries_.size()), column(stride_);
    for (size_t j = 0; j < size_; ++j) {
        std::fill(column.begin(), column.end(), 0);
        for (size_t i = j; i < size_; ++i) {
            column[i] = ((i == j ? 1 : 0) - simd::dot(row(i), column.data(), i)) / row(i)[i];
            dual[(size_ - 1 - j) * stride_ + size_ - 1 - i] = column[i];
        }
    }
    entries_ = std::move(dual);
    std::reverse(slots_.begin(), slots_.end());
    dual_ = !dual_;
}

void BlockBasis::size_reduce(size_t i) {
    for (size_t j = i; j-- > 0;) {
        if (std::fabs(row(i)[j]) > 0.501 * row(j)[j]) subtract(i, nearest_whole(row(i)[j] / row(j)[j]), j);
    }
}

// Exchanges vectors i - 1 and i. A reflection in those two coordinates makes the form triangular again.
void BlockBasis::exchange(size_t i) {
    std::swap_ranges(row(i), row(i) + i + 1, row(i - 1));
    std::swap(slots_[i], slots_[i - 1]);
    ++exchanges_;
    const double a = row(i - 1)[i - 1], b = row(i - 1)[i], length = std::sqrt(a * a + b * b);
    const double cosine = a / length, sine = b / length;
    row(i - 1)[i - 1] = length;
    row(i - 1)[i] = 0;
    for (size_t k = i; k < size_; ++k) {
        const double x = row(k)[i - 1], y = row(k)[i];
        row(k)[i - 1] = cosine * x + sine * y;
        row(k)[i] = sine * x - cosine * y;
    }
}

// LLL on the vectors before `end`, of which those before `from` are reduced already.
void BlockBasis::restore_lll(size_t from, size_t end, Budget &budget) {
    for (size_t i = std::max<size_t>(from, 1); i < end && !worn_;) {
        budget.spend(4 * size_);
        const double before = row(i - 1)[i - 1];
        const double multiple = nearest_whole(row(i)[i - 1] / before);
        const double along = row(i)[i - 1] - multiple * before, own = row(i)[i];
        if (along * along + own * own < 0.99 * before * before) {
            if (multiple != 0) subtract(i, multiple, i - 1);
            exchange(i);
            if (i > 1) --i;
        } else {
            size_reduce(i++);
        }
    }
}

// Makes a combination of the vectors from `first` on the first of them, by Euclid's algorithm on neighbours:
// x a + y b = (x + q y) a + y (b - q a).
void BlockBasis::insert(size_t first, std::vector<double> coefficients) {
    for (size_t i = coefficients.size() - 1; i > 0; --i) {
        double &x = coefficients[i - 1], &y = coefficients[i];
        while (y != 0 && !worn_) {
            const double multiple = -nearest_whole(x / y);
            if (multiple != 0) subtract(first + i, multiple, first + i - 1);
            x += multiple * y;
            exchange(first + i);
            std::swap(x, y);
        }
    }
}

bool BlockBasis::tour(size_t block_size, double factor, bool pruned, Budget &budget) {
    const uint64_t exchanges_before = exchanges_;
    size_t reduced = 0; // so many vectors are LLL-reduced
    for (size_t k = 0; k + 1 < size_ && !worn_; ++k) {
        const size_t count = std::min(block_size, size_ - k);
        simd::dispatch([&] { restore_lll(reduced, k + count, budget); });
        reduced = k + count;
        if (worn_) break;
        const double length = row(k)[k];
        const double *shortest = search_.find({row(k) + k, stride_, count}, factor * length * length, pruned, budget);
        if (shortest == nullptr) continue;
        insert(k, {shortest, shortest + count});
        reduced = k;
    }
    simd::dispatch([&] { restore_lll(reduced, size_, budget); });
    return exchanges_ != exchanges_before;
}

bool BlockBasis::dual_tour(size_t block_size, double factor, bool pruned, Budget &budget) {
    dualise(budget);
    const bool changed = tour(block_size, factor, pruned, budget);
    dualise(budget);
    simd::dispatch([&] {
        for (size_t i = 1; i < size_; ++i) size_reduce(i);
    });
    return changed;
}

std::vector<double> BlockBasis::profile() const {
    std::vector<double> logs(size_);
    for (size_t i = 0; i < size_; ++i) logs[i] = std::log2(entries_[i * stride_ + i]) + double(exponent_);
    return logs;
}

void BlockBasis::apply_to(IntegerMatrix &basis, Budget &budget) const {
    if (size_ == 0) return;
    const size_t columns = basis[first_].size(), length = max_bits(basis);
    // Sums of words stay below 2^62 when the entries are short.
    const bool short_entries = length <= 30;
    std::vector<long> words, sums(columns);
    for (size_t j = 0; j < size_ && short_entries; ++j) {
        for (const Integer &entry : basis[first_ + j]) words.push_back(entry.get_si());
    }
    IntegerMatrix result(size_);
    for (size_t i = 0; i < size_; ++i) {
        const double *factors = &records_[slots_[i] * stride_];
        const double total = std::accumulate(factors, factors + size_, 0.0,
                                             [](double sum, double factor) { return sum + std::fabs(factor); });
        if (short_entries && sizeof(long) >= 8 && total < 0x1p32) {
            budget.spend((size_ + 20) * columns);
            std::fill(sums.begin(), sums.end(), 0);
            for (size_t j = 0; j < size_; ++j) {
                const long factor = static_cast<long>(factors[j]);
                for (size_t c = 0; c < columns && factor != 0; ++c) sums[c] += factor * words[j * columns + c];
            }
            result[i].assign(sums.begin(), sums.end());
            continue;
        }
        result[i].resize(columns);
        for (size_t j = 0; j < size_; ++j) {
            if (factors[j] == 0) continue;
            budget.spend(columns * (20 + length / 64));
            const Integer factor = factors[j];
            for (size_t c = 0; c < columns; ++c) add_product(result[i][c], factor, basis[first_ + j][c]);
        }
    }
    std::move(result.begin(), result.end(), basis.begin() + static_cast<ptrdiff_t>(first_));
}

} // namespace dioph
