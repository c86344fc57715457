#include "formats/bytes.hpp"

#include <array>

#include "numbers/error.hpp"

namespace dioph::formats {
namespace {

constexpr std::array<uint64_t, 256> checksum_table = [] {
    constexpr uint64_t reflected_polynomial = 0xC96C5795D7870F42;
    std::array<uint64_t, 256> table{};
    for (uint64_t byte = 0; byte < table.size(); ++byte) {
        uint64_t remainder = byte;
        for (int bit = 0; bit < 8; ++bit) remainder = (remainder >> 1) ^ (remainder % 2 * reflected_polynomial);
        table[byte] = remainder;
    }
    return table;
}();

} // namespace

uint64_t checksum(std::string_view bytes) {
    uint64_t remainder = ~uint64_t{0};
    for (const char byte : bytes) remainder = checksum_table[static_cast<uint8_t>(remainder ^ byte)] ^ (remainder >> 8);
    return ~remainder;
}

void ByteWriter::word(uint64_t value) {
    for (int shift = 0; shift < 64; shift += 8) bytes += static_cast<char>(value >> shift);
}

void ByteWriter::natural(uint64_t value) {
    for (; value >= 128; value >>= 7) bytes += static_cast<char>(value | 128);
    bytes += static_cast<char>(value);
}

void ByteWriter::integer(const Integer &value) {
    const size_t size = (bits(value) + 7) / 8;
    natural(2 * size + (sgn(value) < 0 ? 1 : 0));
    bytes.resize(bytes.size() + size);
    mpz_export(bytes.data() + bytes.size() - size, nullptr, -1, 1, 0, 0, value.get_mpz_t());
}

void ByteWriter::rational(const Rational &value) {
    integer(value.get_num());
    integer(value.get_den());
}

void ByteWriter::bound(const Bound &value) {
    flag(value.has_value());
    if (value) rational(*value);
}

void ByteWriter::terms(const Terms &terms) {
    natural(terms.size());
    for (const Term &term : terms) {
        natural(term.column);
        rational(term.value);
    }
}

void ByteWriter::row(const Row &row) {
    terms(row.terms);
    bound(row.lower);
    bound(row.upper);
}

void refuse_damaged(const std::string &why) { throw Error(Fault::syntax, "the checkpoint is damaged: " + why); }

std::string_view ByteReader::next(uint64_t size) {
    if (size > rest_.size()) refuse_damaged("it ends too early");
    const std::string_view bytes = rest_.substr(0, size);
    rest_.remove_prefix(size);
    return bytes;
}

uint64_t ByteReader::word() {
    const std::string_view bytes = next(8);
    uint64_t value = 0;
    for (size_t i = 0; i < 8; ++i) value |= uint64_t{static_cast<uint8_t>(bytes[i])} << (8 * i);
    return value;
}

uint64_t ByteReader::natural() {
    uint64_t value = 0;
    for (int shift = 0; shift < 63; shift += 7) {
        const auto byte = static_cast<uint8_t>(next(1)[0]);
        value |= uint64_t{byte % 128U} << shift;
        if (byte < 128) return value;
    }
    refuse_damaged("a length is out of range");
}

uint64_t ByteReader::choice(uint64_t most, const char *what) {
    const uint64_t value = natural();
    if (value > most) refuse_damaged(std::string(what) + " is out of range");
    return value;
}

size_t ByteReader::length(size_t entry_bytes) {
    const size_t entries = choice(rest_.size() / entry_bytes, "a length");
    entries_ += static_cast<double>(entries);
    require_room(limits_, entries_, 256, "the checkpoint");
    return entries;
}

void ByteReader::integer(Integer &value) {
    const uint64_t header = natural();
    const std::string_view bytes = next(header / 2);
    require_room(limits_, 1, 8 * static_cast<double>(bytes.size()), "a number of the checkpoint");
    mpz_import(value.get_mpz_t(), bytes.size(), -1, 1, 0, 0, bytes.data());
    if (header % 2 == 1) value = -value;
}

void ByteReader::rational(Rational &value) {
    integer(value.get_num());
    integer(value.get_den());
    if (sgn(value.get_den()) <= 0) refuse_damaged("a denominator is not positive");
    if (!is_integer(value)) value.canonicalize();
}

Bound ByteReader::bound() {
    Bound value;
    if (flag()) rational(value.emplace());
    return value;
}

void ByteReader::row(size_t columns, Row &row) {
    constexpr size_t shortest_term = 5;
    row.terms.resize(length(shortest_term));
    size_t least_column = 0;
    for (Term &term : row.terms) {
        term.column = natural();
        if (term.column < least_column || term.column >= columns) refuse_damaged("a column is out of range");
        least_column = term.column + 1;
        rational(term.value);
        if (sgn(term.value) == 0) refuse_damaged("a coefficient is 0");
    }
    row.lower = bound();
    row.upper = bound();
}

} // namespace dioph::formats
