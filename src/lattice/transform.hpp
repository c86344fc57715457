// Applying a transformation that was found in doubles to exact rows.
#pragma once

#include <vector>

#include "lattice/float_matrix.hpp"
#include "numbers/matrix.hpp"

namespace dioph {

// Replaces row i by the sum over j of transform[i][j] 2^(shifts[i] - shifts[j]) rows[j], or on a stop leaves all as
// they were. `shifts` may be empty; otherwise it does not decrease, and no power that is needed is negative.
void apply_transform(const FloatMatrix &transform, const std::vector<long> &shifts, IntegerMatrix &rows,
                     Budget &budget);

} // namespace dioph
