// A program in doubles, with a known distance from the exact one.
#pragma once

#include <limits>
#include <vector>

#include "lp/program.hpp"
#include "lp/sparse.hpp"

namespace dioph::lp {

inline constexpr double infinity = std::numeric_limits<double>::infinity();
inline constexpr double least_entry = 0x1p-300, largest_bound = 0x1p200;

struct Interval {
    double lower = -infinity, upper = infinity;
};

// Each row, and the cost, is divided by the power of two that brings its entries under 2^53. An entry a of the result
// is stored as a' with the same sign, least_entry <= |a'| < 2^53 and
//     |a - a'| <= 2^-52 |a'| + least_entry,
// where the last term is needed only if |a'| = least_entry. Bounds and sides are rounded outward, to infinity or to a
// size of at most largest_bound.
struct Image {
    Lines<double> rows{};
    std::vector<Interval> bounds{}, sides{};
    std::vector<double> cost{};
    std::vector<size_t> row_shift{}; // with 0, the row's entries are exact
    size_t cost_shift = 0;

    size_t columns() const { return bounds.size(); }
};

// For a row or a cost whose longest entry has this many bits.
inline size_t shift_for(size_t length) { return length > 53 ? length - 53 : 0; }
Image image_of(const Program &program, Budget &budget);
void append_row(Image &image, const Constraint &row);
// The range divided by 2^shift, rounded as in an image.
Interval interval_of(const Range &range, size_t shift = 0);

} // namespace dioph::lp
