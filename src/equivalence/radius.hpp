// The largest l1 ball on which two weight vectors agree.
#pragma once

#include "numbers/budget.hpp"
#include "numbers/exact.hpp"

namespace dioph {

// Raises `radius`, on which they are known to agree, as far as about `effort` units of work can prove. It is valid
// also if Stopped is thrown. The vectors do not have the same direction. True if the radius is then exact.
bool raise_radius(const IntegerVector &weights, const IntegerVector &other, Integer &radius, uint64_t effort,
                  Budget &budget);

} // namespace dioph
