// Comparing a pair by meeting in the middle. It takes about the square root of the size of the set, whatever the
// weights are.
#pragma once

#include "equivalence/verify/pair.hpp"

namespace dioph {

// About the work that compare_by_halves() takes; infinite if it would need too much memory.
double work_by_halves(const Pair &pair, const SizeLimits &sizes);

// For a pair on which that work is finite. It always settles the question.
Verdict compare_by_halves(const Pair &pair, Budget &budget);

} // namespace dioph
