// Rounding without a call to the C library, for inner loops.
#pragma once

#include <cmath>
#include <cstdint>

namespace dioph {

// An integer at most 1/2 + 2^-53 (1 + |x|) from x.
inline double nearest_whole(double x) {
    if (!(std::fabs(x) < 0x1p51)) return std::rint(x);
    return static_cast<double>(static_cast<int64_t>(x + std::copysign(0.5, x)));
}

} // namespace dioph
