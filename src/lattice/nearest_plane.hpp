// Nearest plane for several targets at once.
#pragma once

#include "numbers/budget.hpp"
#include "numbers/matrix.hpp"

namespace dioph {

// Subtracts a near lattice vector from each target. The basis is reduced, and all its columns are measured.
void shorten_by_lattice(IntegerMatrix &targets, const IntegerMatrix &basis, Budget &budget);

} // namespace dioph
