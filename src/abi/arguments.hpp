// Checks on what a caller passes. Each throws Fault::argument with the argument's name.
#pragma once

#include <string>
#include <string_view>

#include "abi/handles.hpp"

namespace dioph::abi {

[[noreturn]] void refuse(const std::string &message);

template <class T>
T &required(T *pointer, const char *name) {
    if (pointer == nullptr) refuse(std::string(name) + " is NULL");
    return *pointer;
}

// A canonical copy.
Rational read_rational(mpq_srcptr value, const char *name);
Bound read_bound(mpq_srcptr value, const char *name);
Integer read_integer(mpq_srcptr value, int64_t least, const char *name);
size_t read_index(int64_t index, size_t size, const char *name);
size_t read_size(int64_t size, const char *name);
// One of the constants 0 ... last.
int32_t read_constant(int32_t value, int32_t last, const char *name);
// `bytes` may be null if `size` is 0.
std::string_view read_bytes(const char *bytes, int64_t size);
// The entries of a vector that must have `size` of them.
const RationalVector &read_vector(const dioph_vector *vector, size_t size, const char *name);

} // namespace dioph::abi
