// A cheap stand-in for rounding: the norm in which each row's range has the same length.
#pragma once

#include <optional>

#include "solver/frame.hpp"

namespace dioph {

// `frame` holds the solutions of the tidy model's equalities. Returns it on a basis that is reduced in the norm of the
// scaled rows and bounds, with its origin near their middle, or nothing if those with a known range do not span.
std::optional<Frame> reduce_in_row_norm(const Model &model, const Frame &frame, Budget &budget);

} // namespace dioph
