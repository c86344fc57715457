// Sparse LU factors of a square matrix, over the doubles or modulo a prime.
#pragma once

#include <algorithm>
#include <cmath>
#include <functional>
#include <queue>
#include <utility>
#include <vector>

#include "lp/sparse.hpp"
#include "numbers/budget.hpp"

namespace dioph::lp {

struct Doubles {
    using Value = double;
    static double times(double a, double b) { return a * b; }
    static double minus_product(double a, double b, double c) { return a - b * c; }
    static double inverse(double a) { return 1 / a; }
    static double size(double a) { return std::abs(a) < 1e-11 ? 0 : std::abs(a); }
};

struct Residues {
    using Value = uint32_t;
    uint32_t prime; // below 2^31

    uint32_t times(uint64_t a, uint64_t b) const { return a * b % prime; }
    uint32_t minus_product(uint64_t a, uint64_t b, uint64_t c) const { return (a + (prime - b) * c) % prime; }
    uint32_t inverse(uint32_t a) const {
        int64_t factor = 0, next_factor = 1;
        for (uint32_t rest = prime; a != 0; rest = std::exchange(a, rest % a)) {
            factor = std::exchange(next_factor, factor - int64_t{rest / a} * next_factor);
        }
        return factor < 0 ? factor + prime : factor;
    }
    static double size(uint32_t a) { return a == 0 ? 0 : 1; }
};

template <class Field>
class Lu {
  public:
    using Value = typename Field::Value;
    struct Pivot {
        uint32_t row, column;
        Value inverse;
    };

    Lu(const Lines<Value> &rows, Field field, Budget &budget) : field_(field) {
        Active active(rows);
        for (size_t row = 0, column = 0; active.choose(row, column);) eliminate(active, row, column, budget);
    }

    // Fewer than the rows if the matrix is singular. They then mark a regular submatrix, and nothing can be solved.
    const std::vector<Pivot> &pivots() const { return pivots_; }
    size_t cells() const { return lower_.cells.size() + upper_.cells.size() + pivots_.size(); }

    // A x = b. It overwrites b.
    void solve(Value *b, Value *x) const {
        for (size_t k = 0; k < pivots_.size(); ++k) scatter(lower_[k], b[pivots_[k].row], b);
        for (size_t k = pivots_.size(); k-- > 0;) {
            x[pivots_[k].column] = field_.times(gather(upper_[k], b[pivots_[k].row], x), pivots_[k].inverse);
        }
    }
    // y A = c. It overwrites c.
    void solve_transposed(Value *c, Value *y) const {
        for (size_t k = 0; k < pivots_.size(); ++k) {
            y[pivots_[k].row] = field_.times(c[pivots_[k].column], pivots_[k].inverse);
            scatter(upper_[k], y[pivots_[k].row], c);
        }
        for (size_t k = pivots_.size(); k-- > 0;) y[pivots_[k].row] = gather(lower_[k], y[pivots_[k].row], y);
    }

  private:
    using Line = std::vector<Cell<Value>>;
    static constexpr uint32_t absent = UINT32_MAX;

    // The part that is still to be eliminated. `holders` may also name rows that are done.
    struct Active {
        std::vector<Line> rows;
        std::vector<std::vector<uint32_t>> holders;
        std::vector<uint32_t> count, slot, single_rows;
        using Key = std::pair<uint32_t, uint32_t>; // a column's count when it was queued, and the column
        std::priority_queue<Key, std::vector<Key>, std::greater<>> by_count;

        explicit Active(const Lines<Value> &lines)
            : rows(lines.size()), holders(lines.size()), count(lines.size()), slot(lines.size(), absent) {
            for (const Cell<Value> &cell : lines.cells) ++count[cell.index];
            for (size_t j = 0; j < count.size(); ++j) {
                holders[j].reserve(count[j]);
                by_count.emplace(count[j], j);
            }
            for (size_t i = 0; i < rows.size(); ++i) {
                rows[i].assign(lines[i].begin(), lines[i].end());
                for (const Cell<Value> &cell : rows[i]) holders[cell.index].push_back(i);
                if (rows[i].size() == 1) single_rows.push_back(i);
            }
        }
        Cell<Value> *find(size_t row, size_t column) {
            for (Cell<Value> &cell : rows[row]) {
                if (cell.index == column) return &cell;
            }
            return nullptr;
        }
        double size_at(size_t row, size_t column) {
            const Cell<Value> *cell = find(row, column);
            return cell == nullptr ? 0 : Field::size(cell->value);
        }
        // A row with one entry, or else the shortest column and its shortest row with a large enough entry.
        bool choose(size_t &row, size_t &column) {
            while (!single_rows.empty()) {
                row = single_rows.back();
                single_rows.pop_back();
                if (rows[row].size() != 1 || Field::size(rows[row][0].value) < 1e-3) continue;
                column = rows[row][0].index;
                return true;
            }
            for (; !by_count.empty(); by_count.pop()) {
                column = by_count.top().second;
                if (by_count.top().first != count[column]) continue;
                double largest = 0;
                for (const uint32_t i : holders[column]) largest = std::max(largest, size_at(i, column));
                if (largest == 0) continue;
                row = absent;
                for (const uint32_t i : holders[column]) {
                    if (row != absent && rows[i].size() >= rows[row].size()) continue;
                    if (size_at(i, column) >= 0.1 * largest) row = i;
                }
                return true;
            }
            return false;
        }
        Value take(size_t row, size_t column) {
            Cell<Value> *cell = find(row, column);
            const Value value = cell->value;
            *cell = rows[row].back();
            rows[row].pop_back();
            return value;
        }
    };

    void eliminate(Active &active, size_t row, size_t column, Budget &budget) {
        const Value inverse = field_.inverse(active.take(row, column));
        const Line rest = std::exchange(active.rows[row], {});
        pivots_.push_back({static_cast<uint32_t>(row), static_cast<uint32_t>(column), inverse});
        for (const uint32_t i : active.holders[column]) {
            Line &line = active.rows[i];
            if (line.empty()) continue;
            budget.spend(20 + 3 * line.size() + 6 * rest.size());
            const Value factor = field_.times(active.take(i, column), inverse);
            if (factor != 0) lower_.add(i, factor);
            if (factor != 0 && !rest.empty()) subtract(active, i, factor, rest);
            if (line.size() == 1) active.single_rows.push_back(i);
        }
        budget.spend(150 + 40 * rest.size());
        active.count[column] = absent;
        for (const Cell<Value> &cell : rest) {
            if (cell.value != 0) upper_.add(cell.index, cell.value);
            active.by_count.emplace(--active.count[cell.index], cell.index);
        }
        lower_.end_line();
        upper_.end_line();
    }

    void subtract(Active &active, size_t row, Value factor, const Line &rest) const {
        Line &line = active.rows[row];
        for (size_t k = 0; k < line.size(); ++k) active.slot[line[k].index] = k;
        for (const Cell<Value> &cell : rest) {
            if (const uint32_t k = active.slot[cell.index]; k != absent) {
                line[k].value = field_.minus_product(line[k].value, factor, cell.value);
                continue;
            }
            line.push_back({cell.index, field_.minus_product(0, factor, cell.value)});
            active.holders[cell.index].push_back(row);
            ++active.count[cell.index];
        }
        for (const Cell<Value> &cell : line) active.slot[cell.index] = absent;
    }

    void scatter(std::span<const Cell<Value>> line, Value factor, Value *target) const {
        if (factor == 0) return;
        for (const auto &cell : line) target[cell.index] = field_.minus_product(target[cell.index], factor, cell.value);
    }
    Value gather(std::span<const Cell<Value>> line, Value start, const Value *source) const {
        for (const auto &cell : line) start = field_.minus_product(start, cell.value, source[cell.index]);
        return start;
    }

    Field field_;
    std::vector<Pivot> pivots_;
    Lines<Value> lower_, upper_; // one line for each pivot
};

} // namespace dioph::lp
