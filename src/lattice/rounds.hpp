// Reduction in rounds. Each reduces the leading bits of the basis in doubles, and applies what it found exactly.
#pragma once

#include "numbers/budget.hpp"
#include "numbers/matrix.hpp"

namespace dioph {

constexpr double lovasz_constant = 0.99;

enum class Progress {
    unfinished, // doubles get no further
    graded,     // reduced, but for the coefficients of long rows on rows too short for doubles to see beside them
    reduced
};

// The basis is as in reduce.hpp.
Progress reduce_in_rounds(IntegerMatrix &basis, size_t measured, Budget &budget);

enum class Care { hasty, thorough };

// Reduces a basis, all of whose columns are measured, as if its last column were divided by 2^hidden. A hasty reduction
// is a single weak round. Returns about log2 of the length of the last Gram-Schmidt vector.
double reduce_with_hidden_bits(IntegerMatrix &basis, long hidden, Care care, Budget &budget);

} // namespace dioph
