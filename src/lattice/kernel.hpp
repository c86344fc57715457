// Integer solutions of linear equations. The rows may be dependent or zero.
#pragma once

#include <optional>

#include "numbers/budget.hpp"
#include "numbers/matrix.hpp"

namespace dioph {

// The points origin + (integer combinations of the rows of basis).
struct AffineLattice {
    IntegerVector origin;
    IntegerMatrix basis;
};

// All integer x with rows . x = sides, as a reduced basis and a short origin; nothing if there is none.
std::optional<AffineLattice> integer_solutions(const IntegerMatrix &rows, const IntegerVector &sides, size_t columns,
                                               Budget &budget);

// Together a basis of all integer vectors.
struct KernelSplit {
    IntegerMatrix kernel;     // a reduced basis of the integer x with rows . x = 0
    IntegerMatrix complement; // short vectors, as many as the rank of the rows
};
KernelSplit split_by_kernel(const IntegerMatrix &rows, size_t columns, Budget &budget);

} // namespace dioph
