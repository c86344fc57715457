// Gauss-Jordan elimination without fractions.
#pragma once

#include <vector>

#include "numbers/budget.hpp"
#include "numbers/matrix.hpp"

namespace dioph {

// Takes a pivot in each of `columns` in turn that still offers one, and returns those columns. Afterwards row i alone
// is not zero in the i-th of them, and the rows past the pivots are zero in all of `columns`. The row space stays the
// same. Rows are divided by their content, so no entry is longer than a minor of the input.
std::vector<size_t> eliminate(IntegerMatrix &rows, const std::vector<size_t> &columns, Budget &budget);

} // namespace dioph
