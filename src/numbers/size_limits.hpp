// Limits on size. GMP ends the process when an allocation fails, so sizes are checked before computing.
#pragma once

#include <cstdint>

namespace dioph {

struct SizeLimits {
    int64_t digits = 5'000'000;
    int64_t exponent = 100'000;
    int64_t variables = 500'000;
    int64_t rows = 500'000;
    int64_t line_bytes = int64_t{1} << 27;
    int64_t input_bytes = int64_t{1} << 28;
    int64_t object_bytes = int64_t{1} << 30;
};

// Throws Fault::too_large unless `count` exact numbers of `bits` bits each fit in `object_bytes`. The sizes are
// doubles so that the caller's products cannot wrap.
void require_room(const SizeLimits &limits, double count, double bits, const char *what);

} // namespace dioph
