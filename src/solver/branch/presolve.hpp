// Exact or safe reductions for the goals `any` and `best`.
//
// For each point that matters, the reduced problem keeps one that costs no more and that has the same values in the
// integer columns that remain, or, in a column that became integer, a neighbouring integer. So splits of the reduced
// problem, and bounds on their parts, hold for the caller's model too.
#pragma once

#include "solver/branch/outlet.hpp"

namespace dioph::branch {

// False if no point matters.
bool presolve(Problem &problem, Session &session, uint64_t probing_work);

// The steps. Each says whether it changed anything.
// rows.cpp
bool drop_redundant_sides(Problem &problem, Budget &budget);
bool tighten_coefficients(Problem &problem, Budget &budget);
bool round_sides_to_sums(Problem &problem, Budget &budget);
bool merge_parallel_rows(Problem &problem, Budget &budget);
// columns.cpp
bool fix_unopposed_columns(Problem &problem, Budget &budget);
bool find_implied_integers(Problem &problem, Budget &budget);

} // namespace dioph::branch
