// Step 2: the mixed-integer solutions of linear equations, as a frame.
#pragma once

#include <optional>
#include <vector>

#include "solver/frame.hpp"

namespace dioph {

// The points that satisfy `equalities` (each row's lower side is its value), on a reduced basis of the kernel
// lattice; nothing if there is none. Bounds of the variables play no part.
std::optional<Frame> parametrise(const std::vector<Variable> &variables, const std::vector<Row> &equalities,
                                 Budget &budget);

// All points, modulo the space on which every one of `forms` vanishes. The ignored axes span that space, and those
// that move an integer variable come first.
Frame quotient_frame(const std::vector<Variable> &variables, const std::vector<Terms> &forms, Budget &budget);

// The model's equality rows, and its fixed variables as rows.
std::vector<Row> equalities_of(const Model &model);

} // namespace dioph
