// The binary encoding of checkpoints: words, lengths and exact numbers (docs/long-searches.md).
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "model/model.hpp"
#include "numbers/size_limits.hpp"

namespace dioph::formats {

// CRC-64/XZ.
uint64_t checksum(std::string_view bytes);

class ByteWriter {
  public:
    void word(uint64_t value);
    void natural(uint64_t value);
    void flag(bool value) { natural(value ? 1 : 0); }
    void integer(const Integer &value);
    void rational(const Rational &value);
    void bound(const Bound &value);
    void terms(const Terms &terms);
    void row(const Row &row);

    std::string bytes;
};

// Throws Fault::syntax.
[[noreturn]] void refuse_damaged(const std::string &why);

// Each length is checked against the bytes that are left, and against the limit on memory, before it is used.
class ByteReader {
  public:
    ByteReader(std::string_view bytes, const SizeLimits &limits) : rest_(bytes), limits_(limits) {}

    uint64_t word();
    uint64_t natural();
    // A natural number that is at most `most`.
    uint64_t choice(uint64_t most, const char *what);
    bool flag() { return choice(1, "a flag") == 1; }
    // The length of a list whose entries take at least `entry_bytes` each.
    size_t length(size_t entry_bytes);
    // These read in place, which saves most of the allocations.
    void integer(Integer &value);
    void rational(Rational &value);
    void row(size_t columns, Row &row);
    Bound bound();
    std::string_view next(uint64_t size);
    std::string_view rest() const { return rest_; }

  private:
    std::string_view rest_;
    const SizeLimits &limits_;
    double entries_ = 0; // in all lists so far
};

} // namespace dioph::formats
