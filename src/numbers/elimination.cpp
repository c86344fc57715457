#include "numbers/elimination.hpp"

namespace dioph {
namespace {

void clear_entry(IntegerVector &row, const IntegerVector &pivot_row, size_t column) {
    const Integer common = gcd(row[column], pivot_row[column]);
    const Integer keep = pivot_row[column] / common, take = row[column] / common;
    for (size_t j = 0; j < row.size(); ++j) {
        if (keep != 1 && sgn(row[j]) != 0) row[j] *= keep;
        if (sgn(pivot_row[j]) != 0) subtract_product(row[j], take, pivot_row[j]);
    }
    const Integer divisor = content(row);
    if (divisor <= 1) return;
    for (Integer &x : row) divide_exactly(x, divisor);
}

} // namespace

std::vector<size_t> eliminate(IntegerMatrix &rows, const std::vector<size_t> &columns, Budget &budget) {
    std::vector<size_t> pivots;
    for (const size_t column : columns) {
        const size_t rank = pivots.size();
        size_t best = rows.size();
        for (size_t i = rank; i < rows.size(); ++i) {
            if (sgn(rows[i][column]) == 0) continue;
            if (best == rows.size() || bits(rows[i][column]) < bits(rows[best][column])) best = i;
        }
        budget.spend(rows.size());
        if (best == rows.size()) continue;
        rows[rank].swap(rows[best]);
        const size_t length = max_bits(rows[rank]);
        for (size_t i = 0; i < rows.size(); ++i) {
            if (i == rank || sgn(rows[i][column]) == 0) continue;
            budget.spend_products(3 * rows[i].size(), length);
            clear_entry(rows[i], rows[rank], column);
        }
        pivots.push_back(column);
    }
    return pivots;
}

} // namespace dioph
