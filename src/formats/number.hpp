// Exact numbers to and from text.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "numbers/exact.hpp"
#include "numbers/size_limits.hpp"

namespace dioph::formats {

// Reads the whole of "-12", ".5", "2.5e-3", "1.0D3", "0x1f", or a quotient of two such. Nothing if the text is not a
// number. Throws Fault::syntax for a zero denominator, and Fault::too_large past the limits, before any work.
std::optional<Rational> parse_number(std::string_view text, const SizeLimits &limits);

// Whether a decimal number is typed with an exponent.
bool has_exponent(std::string_view number);

// "p" or "p/q" in base 10, or in base 16 with "0x" before each part.
std::string fraction_text(const Rational &x, int base = 10);
// A decimal if there is an exact one, and otherwise "p/q". Numbers of 1 or more in size have no exponent.
std::string decimal_text(const Rational &x);

} // namespace dioph::formats
