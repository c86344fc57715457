// A search as bytes. docs/long-searches.md has the format.
#pragma once

#include <string>
#include <string_view>

#include "solver/search/search.hpp"

namespace dioph::formats {

// Of the model's numbers and their order, not of its names.
uint64_t fingerprint(const Model &model);

// Loans are written as work still to do.
std::string write_checkpoint(const Search &search, uint64_t model_fingerprint);

// Fills in a new search, which has its model and task. Throws Fault::syntax if the bytes are damaged, and
// Fault::argument if they are for another model or task.
void read_checkpoint(std::string_view bytes, uint64_t model_fingerprint, const SizeLimits &limits, Search &search);

} // namespace dioph::formats
