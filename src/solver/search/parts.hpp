// Handing out some of a search as a search of its own, and taking it back.
#pragma once

#include "solver/dispatch.hpp"
#include "solver/search/search.hpp"

namespace dioph {

// Whether split() should be preceded by divide(): the stage is not open, or all its work is one piece.
bool needs_dividing(const Search &search);
// Works until that is no longer so. When the budget stops it throws, and the search is still whole.
void divide(Search &search, const SolverOptions &options, Budget &budget);

// For a search that has pieces. The part has the best point, a count of 0, and shares that add up to 1.
// If this or merge() throws, `search` is as it was.
void split(Search &search, Search &part);
// Throws Fault::argument unless the part is out. Its own loans come back as work to do.
void merge(Search &search, const Search &part);

} // namespace dioph
