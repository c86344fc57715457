// The vectors of norm at most 3, which can be checked for very many weights. The pair is merged, and so sorted.
#pragma once

#include "equivalence/verify/pair.hpp"

namespace dioph {

// Signs and the order of the magnitudes: the vectors of norm 1 and 2. It settles a ball of radius up to 2.
Verdict compare_order(const Pair &pair);

// Settles a ball of radius 3, for a pair in which compare_order() has found no witness.
Verdict compare_triples(const Pair &pair, Budget &budget);
double work_by_triples(const Pair &pair);

} // namespace dioph
