// Tiers of many weights, found from a few of them in time linear in their number.
#pragma once

#include <optional>

#include "numbers/budget.hpp"
#include "numbers/matrix.hpp"
#include "weights/sign_set.hpp"

namespace dioph {

// Looks for a short integer vector v such that weights . b has the sign of v . b on the set, unless that is zero.
// If there is one, the weights are replaced by a vector with one more zero that has their signs where v . b = 0.
// A stop leaves them as they were.
std::optional<IntegerVector> split_off_tier(IntegerVector &weights, const SignSet &set, Budget &budget);

// One vector with the sign of the first tier . b that is not zero, on the set. The tiers are independent.
IntegerVector join_tiers(IntegerMatrix tiers, const SignSet &set, Budget &budget);

} // namespace dioph
