// Vector loops over doubles, and the one place where their instruction set is chosen. Both versions do the same
// operations in the same order, without fused multiplication, so they give the same bits.
#pragma once

#include <cmath>
#include <cstddef>

namespace dioph::simd {

constexpr size_t lanes = 4;
using Pack __attribute__((vector_size(lanes * sizeof(double)), aligned(sizeof(double)), may_alias)) = double;

constexpr size_t padded(size_t count) { return (count + lanes - 1) / lanes * lanes; }
inline Pack &pack_at(double *x) { return *reinterpret_cast<Pack *>(x); }
inline const Pack &pack_at(const double *x) { return *reinterpret_cast<const Pack *>(x); }

#if defined(__x86_64__)
template <class Body>
__attribute__((target("avx2"), flatten)) auto with_avx2(const Body &body) {
    return body();
}
#endif

// Runs `body`, and all that can be inlined into it, with the widest instructions of this processor.
template <class Body>
auto dispatch(const Body &body) {
#if defined(__x86_64__)
    if (__builtin_cpu_supports("avx2")) return with_avx2(body);
#endif
    return body();
}

// These read and write up to padded(count).

inline void subtract_multiple(double *x, double factor, const double *y, size_t count) {
    for (size_t i = 0; i < count; i += lanes) pack_at(x + i) -= factor * pack_at(y + i);
}

inline double dot(const double *x, const double *y, size_t count) {
    Pack even{}, odd{};
    size_t i = 0;
    for (; i + lanes < count; i += 2 * lanes) {
        even += pack_at(x + i) * pack_at(y + i);
        odd += pack_at(x + i + lanes) * pack_at(y + i + lanes);
    }
    if (i < count) even += pack_at(x + i) * pack_at(y + i);
    even += odd;
    return (even[0] + even[1]) + (even[2] + even[3]);
}

inline double max_norm(const double *x, size_t count) {
    Pack most{};
    for (size_t i = 0; i < count; i += lanes) {
        const Pack size = pack_at(x + i) < 0 ? -pack_at(x + i) : pack_at(x + i);
        most = size > most ? size : most;
    }
    const double low = most[0] > most[1] ? most[0] : most[1], high = most[2] > most[3] ? most[2] : most[3];
    return low > high ? low : high;
}

} // namespace dioph::simd
