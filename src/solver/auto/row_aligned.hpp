// A basis in which the narrowest rows are, nearly, the variables.
//
// When the values of k independent rows run through almost all integer tuples, they are the best directions to branch
// on. LLL finds such a basis only up to about forty dimensions; elimination finds it in any.
#pragma once

#include <optional>

#include "model/model.hpp"
#include "numbers/budget.hpp"
#include "numbers/matrix.hpp"

namespace dioph {

// A unimodular basis of the first `integers` variables, for ranges over those as in ranges.hpp. Nothing if they do not
// span, or if the tuples that they reach are sparse.
std::optional<IntegerMatrix> row_aligned_basis(std::vector<Row> ranges, size_t integers, Budget &budget);

} // namespace dioph
