// Going below the compact method. That method proves its result for every real point near the set, so it keeps apart
// many sums that no integer vector has. A rounding that is much shorter is often right too, and can be verified.
#pragma once

#include "numbers/budget.hpp"
#include "weights/compact.hpp"

namespace dioph {

// Integers with the same signs on the set and no larger, after about `effort` units of work at most. Like the compact
// method it does not throw Stopped, and returns the best that it has.
IntegerVector polish(const IntegerVector &weights, const SignSet &set, uint64_t effort, Budget &budget);

// The same for a result of the compact method, with the effort of about 30 ms.
Compression polished(Compression found, const SignSet &set, Budget &budget);

// The compact method and then polish(). This one does throw Stopped.
IntegerVector compress_and_polish(const IntegerVector &weights, const SignSet &set, uint64_t effort, Budget &budget);

} // namespace dioph
