#include "lp/image.hpp"

#include <algorithm>
#include <cmath>

namespace dioph::lp {
namespace {

// x / 2^shift, cut toward zero to 53 bits, with its size then brought between least_entry and 2^300.
double truncated(const Integer &x, size_t shift) {
    if (shift == 0 && mpz_size(x.get_mpz_t()) <= 1) return x.get_d();
    if (sgn(x) == 0) return 0;
    long exponent = 0;
    const double mantissa = mpz_get_d_2exp(&exponent, x.get_mpz_t());
    exponent -= static_cast<long>(shift);
    if (exponent <= -300) return std::copysign(least_entry, mantissa);
    return std::ldexp(mantissa, static_cast<int>(std::min(exponent, 300L)));
}

// A double that is not below sign * x / 2^shift.
double rounded_up(const Integer &x, size_t shift, int sign) {
    const double value = sign * truncated(x, shift);
    if (value >= largest_bound) return infinity;
    if (value < -largest_bound) return -largest_bound;
    if (value == -least_entry) return 0;
    const bool exact = shift == 0 && value <= 0x1p52;
    return value <= 0 || exact ? value : std::nextafter(value, infinity);
}

} // namespace

Interval interval_of(const Range &range, size_t shift) {
    return {range.lower ? -rounded_up(*range.lower, shift, -1) : -infinity,
            range.upper ? rounded_up(*range.upper, shift, 1) : infinity};
}

void append_row(Image &image, const Constraint &row) {
    size_t length = 0;
    for (const Entry &entry : row.entries) length = std::max(length, bits(entry.value));
    const size_t shift = shift_for(length);
    for (const Entry &entry : row.entries) image.rows.add(entry.column, truncated(entry.value, shift));
    image.rows.end_line();
    image.sides.push_back(interval_of(row.sides, shift));
    image.row_shift.push_back(shift);
}

Image image_of(const Program &program, Budget &budget) {
    Image image;
    image.bounds.reserve(program.columns());
    image.cost.reserve(program.columns());
    image.cost_shift = shift_for(dioph::max_bits(program.cost));
    for (const Range &range : program.bounds) image.bounds.push_back(interval_of(range));
    for (const Integer &c : program.cost) image.cost.push_back(truncated(c, image.cost_shift));
    image.rows.cells.reserve(count_entries(program));
    image.rows.ends.reserve(program.rows.size());
    image.sides.reserve(program.rows.size());
    image.row_shift.reserve(program.rows.size());
    for (const Constraint &row : program.rows) {
        budget.spend(20 * row.entries.size() + 40);
        append_row(image, row);
    }
    return image;
}

} // namespace dioph::lp
