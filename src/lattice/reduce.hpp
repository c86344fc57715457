// Lattice reduction. A basis is a list of rows whose first `measured` columns are linearly independent. Only those
// columns count towards a length; the others follow every row operation, so an appended identity records them.
// Row operations are exact, so the lattice never changes, even if Stopped is thrown. Floating point only decides
// how well reduced the result is.
#pragma once

#include <vector>

#include "numbers/budget.hpp"
#include "numbers/matrix.hpp"

namespace dioph {

// LLL reduction, for entries of any size.
void lll(IntegerMatrix &basis, size_t measured, Budget &budget);

// Coefficients of a lattice vector near `target` (`measured` entries), by Babai's nearest plane on a reduced basis.
IntegerVector nearest_plane(const IntegerMatrix &basis, size_t measured, const IntegerVector &target, Budget &budget);

// Approximately log2 of the length of each Gram-Schmidt vector of a reduced basis.
std::vector<double> gram_schmidt_profile(const IntegerMatrix &basis, size_t measured, Budget &budget);

} // namespace dioph
