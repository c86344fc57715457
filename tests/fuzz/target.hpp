// What the fuzz targets share. Any input may be refused, but only as bad syntax or as too large.
#pragma once

#include <cstdlib>
#include <optional>

#include "formats/read.hpp"

namespace dioph::test {

inline void require(bool holds) {
    if (!holds) std::abort();
}

// Small limits keep each run quick.
inline Budget small_budget() {
    SizeLimits sizes;
    sizes.exponent = 400;
    sizes.variables = sizes.rows = 100;
    return {WorkLimits(), sizes};
}

// The length picks the options, so that seed files need no byte for them.
inline ReadOptions options_for(size_t size, Format format) {
    return {"fuzz", format, size % 8 < 4 ? static_cast<Comma>(size % 4) : Comma::detect, size % 5 == 0};
}

template <class Read>
auto unless_refused(Read read) -> std::optional<decltype(read())> {
    try {
        return read();
    } catch (const Error &error) {
        require(error.fault() == Fault::syntax || error.fault() == Fault::too_large);
        require(std::string_view(error.what()).starts_with("fuzz:"));
        return {};
    }
}

} // namespace dioph::test
