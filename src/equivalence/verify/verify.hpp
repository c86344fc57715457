// Whether two weight vectors give the same sign on every vector of a set. A witness has been checked exactly, has
// coprime entries, and the first weights are not negative on it.
#pragma once

#include "equivalence/verify/pair.hpp"
#include "solver/search/run.hpp"

namespace dioph {

// Without the solver, and in about `effort` units of work. The question may stay open.
Verdict try_to_verify(const Pair &pair, uint64_t effort, Budget &budget);

// A witness, or nothing if they agree.
std::optional<IntegerVector> find_witness(const Pair &pair, const RunOptions &options, Budget &budget);

} // namespace dioph
