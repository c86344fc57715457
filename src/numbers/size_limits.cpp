#include "numbers/size_limits.hpp"

#include <algorithm>
#include <string>

#include "numbers/error.hpp"

namespace dioph {

void require_room(const SizeLimits &limits, double count, double bits, const char *what) {
    constexpr double overhead = 64; // a rational's own fields and its smallest heap block
    constexpr double largest_gmp_number = 0x1p36;
    const double bytes = count * (bits / 8 + overhead);
    if (bytes <= static_cast<double>(limits.object_bytes) && bits < largest_gmp_number) return;
    const auto megabytes = static_cast<int64_t>(std::min(bytes / 0x1p20, 1e18));
    throw Error(Fault::too_large, std::string(what) + " would need about " + std::to_string(megabytes) +
                                      " MB, and max-object-bytes is " + std::to_string(limits.object_bytes));
}

} // namespace dioph
