// A box in floating point, with proved bounds on what the rounding can hide.
#pragma once

#include <optional>
#include <vector>

#include "numbers/budget.hpp"
#include "solver/ball/box.hpp"

namespace dioph::ball {

// Rows of doubles, each padded with zeros for the vector loops.
class Table {
  public:
    Table() = default;
    Table(size_t rows, size_t columns) : stride_((columns + 3) / 4 * 4), entries_(rows * stride_) {}
    double *operator[](size_t i) { return entries_.data() + i * stride_; }
    const double *operator[](size_t i) const { return entries_.data() + i * stride_; }

  private:
    size_t stride_ = 0;
    std::vector<double> entries_;
};

// The axes q_j are nearly orthonormal. The first n are the Gram-Schmidt directions, and the others are orthogonal to
// the lattice. For the point y of a solution z, the coordinate q_j . y is within `margin` of
//
//     t_j = offsets[j] + the sum over i >= j of z_i * steps[i][j],
//
// computed in doubles in any order. So t_j depends on the levels from j up alone.
struct Geometry {
    static constexpr double margin = 0x1p-16;
    static constexpr size_t most_ranges = 1024;

    size_t dimension = 0, ranges = 0, axis_count = 0;
    Table axes, steps;
    std::vector<double> offsets;
    // Exceeds the sum of all t_j^2 at a solution by at least m * 2^-14.
    double square_radius = 0;
    // For a solution, |z_i| <= reach[i] <= 2^45.
    std::vector<double> reach;
};

// Nothing if the margin cannot be proved. The dimension is at least 1, and there are at most `most_ranges` ranges.
std::optional<Geometry> geometry_of(const Box &box, Budget &budget);

// The point y of a vector of the box, with a relative error of at most 2^-50 in each entry. Entries below 2^-200
// become 0, and those above 2^200 infinite.
void load_cube_point(const Box &box, const IntegerVector &vector, double *y);

} // namespace dioph::ball
