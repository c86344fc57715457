// A cheap stand-in for rounding: the norm in which each row's range has the same length.
#pragma once

#include <optional>

#include "solver/frame.hpp"

namespace dioph {

// The frame on a basis that is reduced in that norm, with its origin near the middle of the ranges, which are in x and
// as in ranges.hpp. Nothing if they do not span.
std::optional<Frame> reduce_in_row_norm(std::vector<Row> ranges, const Frame &frame, Budget &budget);

} // namespace dioph
