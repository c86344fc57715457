// Two ways to hold the matrix T of a basis, with (basic variables) = T (nonbasic variables), in doubles. They have the
// same members. Rows and columns of T are named by their positions in the layout.
#pragma once

#include <memory>
#include <span>
#include <vector>

#include "lp/lu.hpp"
#include "lp/scaling.hpp"

namespace dioph::lp {

struct Layout {
    static constexpr int32_t left_out = INT32_MIN;

    std::vector<uint32_t> basic, nonbasic;
    std::vector<int32_t> position; // of each variable: its row, the complement of its column, or left_out

    // Makes the rows' variables basic.
    void reset(size_t columns, size_t rows);
    void exchange(size_t row, size_t column);
};

using Moves = std::span<const Cell<double>>;

// Vectors over the columns of T have this length, with zeros at the end.
inline size_t padded(size_t columns) { return (columns + 3) / 4 * 4; }

// The row with the largest sound entry in this column of T whose variable is not in `basis`.
std::optional<size_t> row_to_replace(const double *column, const Basis &basis, const Layout &layout);

// T itself. A pivot is one vectorised update of rank 1.
class DenseForm {
  public:
    explicit DenseForm(const Scaled &scaled) : scaled_(&scaled) {}

    // Starts from the data, and comes as near to `basis` as is numerically sound.
    void load(const Basis &basis, Layout &layout, Budget &budget);
    // Keeps only these rows and columns, in ascending order.
    void keep(std::span<const uint32_t> rows, std::span<const uint32_t> columns);
    bool is_stale() const { return age_ > 300 + 2 * scaled_->width; }
    size_t bytes() const { return cells_.size() * sizeof(double); }
    uint64_t pivot_work() const { return cells_.size() / 5; }

    const double *row(size_t r, const Layout &) { return cells_.data() + r * stride_; }
    void column(size_t q, const Layout &layout, double *out) const;
    // values += T * moves, and costs += weights * T.
    void add_columns(Moves moves, const Layout &layout, double *values) const;
    void add_rows(Moves weights, const Layout &layout, double *costs) const;
    // The squared length of a row, for steepest-edge pricing. `movable` is 0 for the columns that are fixed, else 1.
    double weight(size_t r, const double *movable) const;
    // Follows row(r) and column(q), and comes before the layout's exchange.
    void pivot(size_t r, size_t q, const double *column);

  private:
    const Scaled *scaled_;
    size_t stride_ = 0, height_ = 0, age_ = 0;
    std::vector<double> cells_;
};

// T = -B^-1 N for the matrix (A, -I), with B as LU factors and a product of updates.
class SparseForm {
  public:
    explicit SparseForm(const Scaled &scaled) : scaled_(&scaled) {}

    void load(const Basis &basis, Layout &layout, Budget &budget);
    bool is_stale() const { return updates_.size() >= 100 || updates_.cells.size() > 8 * lu_->cells(); }
    size_t bytes() const { return 16 * (updates_.cells.size() + lu_->cells()) + 32 * weights_.size(); }
    uint64_t pivot_work() const { return 12 * lu_->cells() + 3 * updates_.cells.size() + scaled_->rows.cells.size(); }

    const double *row(size_t r, const Layout &layout);
    void column(size_t q, const Layout &layout, double *out);
    void add_columns(Moves moves, const Layout &layout, double *values);
    void add_rows(Moves weights, const Layout &layout, double *costs);
    double weight(size_t r, const double *) const { return weights_[r]; }
    void pivot(size_t r, size_t q, const double *column);

  private:
    void factorise(Layout &layout, Budget &budget);
    // Both read work_ and leave it zero.
    void solve(double *out);
    void solve_transposed(double *out);

    const Scaled *scaled_;
    std::shared_ptr<const Lu<Doubles>> lu_;
    Lines<double> updates_; // columns of T, each led by its pivot
    std::vector<double> weights_, work_, result_, inverse_row_, row_;
};

} // namespace dioph::lp
