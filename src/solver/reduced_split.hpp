// A kernel and a complement whose image is reduced, from one gradual reduction.
#pragma once

#include "lattice/kernel.hpp"

namespace dioph {

// As split_by_kernel. The rows stay short when written in the complement's coordinates, and many rows cost no more
// reductions than one.
KernelSplit split_with_reduced_image(const IntegerMatrix &rows, size_t columns, Budget &budget);

} // namespace dioph
