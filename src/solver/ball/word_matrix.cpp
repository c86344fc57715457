#include "solver/ball/word_matrix.hpp"

#include <algorithm>
#include <cstring>
#include <utility>

#if defined(__x86_64__)
#include <immintrin.h>
#endif

namespace dioph::ball {
namespace {

#if defined(__x86_64__)
// A fixed number of blocks lets every sum stay in a register.
template <size_t count>
__attribute__((target("avx2"))) void combine_panel(const Octet<int16_t> *blocks, size_t width, const int16_t *factors,
                                                   size_t pairs, int32_t *sums) {
    __m256i totals[count];
#pragma GCC unroll 12
    for (size_t b = 0; b < count; ++b) totals[b] = _mm256_setzero_si256();
    for (size_t p = 0; p < pairs; ++p, blocks += width) {
        int32_t both = 0;
        std::memcpy(&both, factors + 2 * p, sizeof both);
        const __m256i factor = _mm256_set1_epi32(both);
#pragma GCC unroll 12
        for (size_t b = 0; b < count; ++b) {
            const __m256i entries = _mm256_load_si256(reinterpret_cast<const __m256i *>(blocks + b));
            totals[b] = _mm256_add_epi32(totals[b], _mm256_madd_epi16(factor, entries));
        }
    }
#pragma GCC unroll 12
    for (size_t b = 0; b < count; ++b) _mm256_storeu_si256(reinterpret_cast<__m256i *>(sums + 8 * b), totals[b]);
}

constexpr size_t widest_panel = 12;
constexpr decltype(&combine_panel<1>) panel_kernels[widest_panel] = {
    combine_panel<1>, combine_panel<2>, combine_panel<3>, combine_panel<4>,  combine_panel<5>,  combine_panel<6>,
    combine_panel<7>, combine_panel<8>, combine_panel<9>, combine_panel<10>, combine_panel<11>, combine_panel<12>,
};
#endif

} // namespace

WordMatrix::WordMatrix(size_t rows, size_t columns) : width_((columns + 7) / 8), blocks_((rows + 7) / 8 * 4 * width_) {}

void WordMatrix::combine(const int16_t *factors, size_t pairs, size_t blocks, int32_t *sums) const {
#if defined(__x86_64__)
    if (__builtin_cpu_supports("avx2")) {
        size_t b = 0;
        for (; blocks - b > widest_panel; b += widest_panel) {
            combine_panel<widest_panel>(&blocks_[b], width_, factors, pairs, sums + 8 * b);
        }
        panel_kernels[blocks - b - 1](&blocks_[b], width_, factors, pairs, sums + 8 * b);
        return;
    }
#endif
    combine_plainly(factors, pairs, blocks, sums);
}

void WordMatrix::combine_plainly(const int16_t *factors, size_t pairs, size_t blocks, int32_t *sums) const {
    for (size_t b = 0; b < blocks; ++b) {
        int32_t totals[8] = {};
        for (size_t p = 0; p < pairs; ++p) {
            const int16_t *entries = blocks_[p * width_ + b].lanes;
            for (size_t c = 0; c < 8; ++c) {
                totals[c] += factors[2 * p] * entries[2 * c] + factors[2 * p + 1] * entries[2 * c + 1];
            }
        }
        std::copy_n(totals, 8, sums + 8 * b);
    }
}

} // namespace dioph::ball
