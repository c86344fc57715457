// A matrix of 16-bit integers, laid out for the processor's multiply-and-add of pairs. Its products are exact.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

namespace dioph::ball {

// 32 bytes that never straddle a cache line.
template <class T>
struct alignas(32) Octet {
    T lanes[32 / sizeof(T)];
};

class WordMatrix {
  public:
    WordMatrix() = default;
    WordMatrix(size_t rows, size_t columns);

    void set(size_t row, size_t column, int16_t value) {
        blocks_[row / 2 * width_ + column / 8].lanes[column % 8 * 2 + row % 2] = value;
    }
    // The sum of factors[i] * row i over the first 2 * `pairs` rows, in the first 8 * `blocks` columns. The caller sees
    // to it that no partial sum overflows.
    void combine(const int16_t *factors, size_t pairs, size_t blocks, int32_t *sums) const;
    // The same without vector instructions.
    void combine_plainly(const int16_t *factors, size_t pairs, size_t blocks, int32_t *sums) const;

  private:
    size_t width_ = 0;
    std::vector<Octet<int16_t>> blocks_; // two rows of eight columns each, interleaved
};

} // namespace dioph::ball
