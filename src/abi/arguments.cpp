#include "abi/arguments.hpp"

namespace dioph::abi {

void refuse(const std::string &message) { throw Error(Fault::argument, message); }

Rational read_rational(mpq_srcptr value, const char *name) {
    required(value, name);
    if (mpz_sgn(mpq_denref(value)) == 0) refuse(std::string(name) + " has a zero denominator");
    // Part by part: mpq_set assumes a positive denominator.
    Rational copy;
    mpz_set(copy.get_num_mpz_t(), mpq_numref(value));
    mpz_set(copy.get_den_mpz_t(), mpq_denref(value));
    if (copy.get_den() != 1) copy.canonicalize();
    return copy;
}

Bound read_bound(mpq_srcptr value, const char *name) {
    return value == nullptr ? Bound() : Bound(read_rational(value, name));
}

Integer read_integer(mpq_srcptr value, int64_t least, const char *name) {
    const Rational number = read_rational(value, name);
    if (!is_integer(number) || number < static_cast<long>(least)) {
        refuse(std::string(name) + " must be an integer of at least " + std::to_string(least));
    }
    return number.get_num();
}

size_t read_index(int64_t index, size_t size, const char *name) {
    if (index < 0 || static_cast<uint64_t>(index) >= size) {
        refuse(std::string(name) + " " + std::to_string(index) + " is out of range: there are " + std::to_string(size));
    }
    return static_cast<size_t>(index);
}

size_t read_size(int64_t size, const char *name) {
    if (size < 0) refuse(std::string(name) + " is negative");
    return static_cast<size_t>(size);
}

int32_t read_constant(int32_t value, int32_t last, const char *name) {
    if (value < 0 || value > last) refuse(std::to_string(value) + " is not a known " + name);
    return value;
}

std::string_view read_bytes(const char *bytes, int64_t size) {
    if (read_size(size, "size") == 0) return {};
    return {&required(bytes, "bytes"), static_cast<size_t>(size)};
}

const RationalVector &read_vector(const dioph_vector *vector, size_t size, const char *name) {
    const RationalVector &values = required(vector, name).values;
    if (values.size() != size) {
        refuse(std::string(name) + " has " + std::to_string(values.size()) + " entries, and needs " +
               std::to_string(size));
    }
    return values;
}

} // namespace dioph::abi
