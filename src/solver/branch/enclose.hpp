// Finite bounds for columns that only the rows bound. Safe bounds need them.
#pragma once

#include "solver/branch/domain.hpp"

namespace dioph::branch {

bool has_infinite_bound(const std::vector<Interval> &box);

// Proved bounds in the place of as many infinite ones as floating LPs can settle, for the points of the box that meet
// the image's rows. It spends about `work` at most on continuous columns, and 20 times that on integer ones.
std::vector<Change> enclose(Image image, const std::vector<Interval> &box, const std::vector<uint8_t> &integer,
                            uint64_t work, Budget &budget);

} // namespace dioph::branch
