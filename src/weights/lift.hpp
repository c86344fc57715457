// The compact method on one lattice: peel, and then lift.
#pragma once

#include "numbers/budget.hpp"
#include "weights/sign_set.hpp"

namespace dioph {

// Integers with the signs of the weights on the set. The weights are not all zero, and no bound of the set is.
IntegerVector peel_and_lift(const IntegerVector &weights, const SignSet &set, Budget &budget);

} // namespace dioph
