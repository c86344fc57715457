// One row or objective of a model, rewritten for the points within given ranges.
#pragma once

#include "equivalence/shrink/ranges.hpp"

namespace dioph {

size_t max_bits(const Objective &objective);

// The first term that keeps a sum from being compressed: its variable is continuous, or lacks a bound. Null if none.
const Term *first_obstacle(const Terms &terms, const Ranges &ranges);

// A row that the same points within the ranges satisfy. It may be longer. `effort` is as for shorten_row().
Row rewritten(const Row &row, const Ranges &ranges, uint64_t effort, Budget &budget);

// An objective that puts the points within the ranges in the same order. It has no constant.
Objective rewritten(const Objective &objective, const Ranges &ranges, uint64_t effort, Budget &budget);

} // namespace dioph
