// Stronger reductions than LLL, on a basis as in reduce.hpp.
#pragma once

#include "numbers/budget.hpp"
#include "numbers/matrix.hpp"

namespace dioph {

// Block Korkine-Zolotarev reduction, for at most `tours` passes. Blocks of more than 20 vectors are searched with
// pruning, which may miss the shortest vector.
void block_reduce(IntegerMatrix &basis, size_t measured, size_t block_size, size_t tours, Budget &budget);

// Makes each Gram-Schmidt vector a shortest one of its projected lattice, up to a factor of about 1 + 2^-32.
void korkine_zolotarev(IntegerMatrix &basis, size_t measured, Budget &budget);

} // namespace dioph
