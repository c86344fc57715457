// The weights with the least possible largest entry, by cutting planes.
#pragma once

#include "solver/search/run.hpp"
#include "weights/compact.hpp"

namespace dioph {

// The shortest integers with the signs of `found` on the set. It does not throw
// Stopped: after a stop they are the best found, and the notes say what is proved about the least.
Compression shortest_equivalent(Compression found, const SignSet &set, const RunOptions &options, Budget &budget);

} // namespace dioph
