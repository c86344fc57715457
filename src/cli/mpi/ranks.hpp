// The two roles of dioph-mpi.
#pragma once

#include "cli/long_search.hpp"

namespace dioph::cli::mpi {

// Rank 0: hands out parts to ranks 1 to `workers` and merges them. However it ends, they are all idle afterwards.
Searched coordinate(const SearchOrder &order, int workers);

// Any other rank, until it is told to quit. Unless --threads is given, it uses all its cores if it is the only worker
// on its machine, and otherwise one.
void work(bool only_worker_here);

} // namespace dioph::cli::mpi
