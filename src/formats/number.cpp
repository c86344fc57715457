#include "formats/number.hpp"

#include <cstring>
#include <limits>

#include "formats/text.hpp"
#include "numbers/error.hpp"

namespace dioph::formats {
namespace {

// An unsigned number, taken apart: whole.decimals * 10^exponent.
struct Numeral {
    std::string_view whole, decimals;
    int64_t exponent = 0;
    int base = 10;
};

bool take_minus(std::string_view &text) {
    const bool minus = text.starts_with('-');
    if (minus || text.starts_with('+')) text.remove_prefix(1);
    return minus;
}

std::string_view take_digits(std::string_view &text) {
    const std::string_view digits = text.substr(0, count_digits(text));
    text.remove_prefix(digits.size());
    return digits;
}

bool is_hexadecimal(std::string_view text) {
    const auto is_hex_digit = [](char c) { return is_digit(c) || (lower_case(c) >= 'a' && lower_case(c) <= 'f'); };
    return text.size() > 2 && same_word(text.substr(0, 2), "0x") &&
           std::all_of(text.begin() + 2, text.end(), is_hex_digit);
}

std::optional<Numeral> scan_numeral(std::string_view text) {
    if (is_hexadecimal(text)) return Numeral{text.substr(2), {}, 0, 16};
    Numeral numeral;
    numeral.whole = take_digits(text);
    if (text.starts_with('.')) {
        text.remove_prefix(1);
        numeral.decimals = take_digits(text);
    }
    if (numeral.whole.empty() && numeral.decimals.empty()) return {};
    if (text.empty()) return numeral;
    if (!contains("eEdD", text.front())) return {};
    text.remove_prefix(1);
    const bool minus = take_minus(text);
    const std::string_view digits = take_digits(text);
    if (digits.empty() || !text.empty()) return {};
    constexpr int64_t past_any_memory = int64_t{1} << 56;
    for (const char digit : digits) numeral.exponent = std::min(numeral.exponent * 10 + (digit - '0'), past_any_memory);
    if (minus) numeral.exponent = -numeral.exponent;
    return numeral;
}

void require_readable(const Numeral &numeral, std::string_view text, const SizeLimits &limits) {
    const auto digits = static_cast<int64_t>(numeral.whole.size() + numeral.decimals.size());
    if (digits > limits.digits) {
        throw Error(Fault::too_large, quote(text) + " has " + std::to_string(digits) + " digits, and max-digits is " +
                                          std::to_string(limits.digits));
    }
    if (std::abs(numeral.exponent) > limits.exponent) {
        throw Error(Fault::too_large, "the exponent of " + quote(text) + " is too large: max-exponent is " +
                                          std::to_string(limits.exponent));
    }
    // Converting a number takes a few times its own room.
    const int64_t length = digits + std::abs(numeral.exponent);
    if (length > 1000) require_room(limits, 4, 4 * static_cast<double>(length), "the number");
}

Rational value_of(const Numeral &numeral) {
    Rational value;
    if (numeral.base == 10 &&
        numeral.whole.size() + numeral.decimals.size() <= std::numeric_limits<unsigned long>::digits10) {
        unsigned long small = 0;
        for (const char digit : numeral.whole) small = small * 10 + (digit - '0');
        for (const char digit : numeral.decimals) small = small * 10 + (digit - '0');
        value.get_num() = small;
    } else {
        value.get_num().set_str(std::string(numeral.whole).append(numeral.decimals), numeral.base);
    }
    const int64_t shift = numeral.exponent - static_cast<int64_t>(numeral.decimals.size());
    if (shift == 0 || sgn(value) == 0) return value;
    if (shift > 0) {
        value.get_num() *= power(10, shift);
    } else {
        mpz_ui_pow_ui(value.get_den_mpz_t(), 10, -shift);
        value.canonicalize();
    }
    return value;
}

// The digits of |x|, in memory of ours rather than of GMP's allocator.
std::string digits_of(const Integer &x, int base) {
    std::string digits(mpz_sizeinbase(x.get_mpz_t(), base) + 2, '\0');
    mpz_get_str(digits.data(), base, x.get_mpz_t());
    digits.resize(std::strlen(digits.c_str()));
    if (sgn(x) < 0) digits.erase(0, 1);
    return digits;
}

} // namespace

std::optional<Rational> parse_number(std::string_view text, const SizeLimits &limits) {
    std::string_view rest = text;
    const bool minus = take_minus(rest);
    const size_t slash = rest.find('/');
    const bool is_quotient = slash != std::string_view::npos;
    const auto top = scan_numeral(rest.substr(0, slash));
    const auto bottom = is_quotient ? scan_numeral(rest.substr(slash + 1)) : std::nullopt;
    if (!top || (is_quotient && !bottom)) return {};
    require_readable(*top, text, limits);
    if (bottom) require_readable(*bottom, text, limits);
    Rational value = value_of(*top);
    if (bottom) {
        const Rational divisor = value_of(*bottom);
        if (sgn(divisor) == 0) throw Error(Fault::syntax, "expected a denominator other than 0, found " + quote(text));
        value /= divisor;
    }
    if (minus) value = -value;
    return value;
}

bool has_exponent(std::string_view number) {
    return std::any_of(number.begin(), number.end(),
                       [](char c) { return lower_case(c) == 'e' || lower_case(c) == 'd'; }) &&
           !contains(number, 'x') && !contains(number, 'X');
}

std::string fraction_text(const Rational &x, int base) {
    const char *prefix = base == 16 ? "0x" : "";
    std::string text = sgn(x) < 0 ? "-" : "";
    text.append(prefix).append(digits_of(x.get_num(), base));
    if (!is_integer(x)) text.append("/").append(prefix).append(digits_of(x.get_den(), base));
    return text;
}

// With the denominator 2^a 5^b and k = max(a, b), x 10^k is an integer.
std::string decimal_text(const Rational &x) {
    if (is_integer(x)) return fraction_text(x);
    const size_t twos = mpz_scan1(x.get_den_mpz_t(), 0);
    Integer rest = x.get_den() >> twos;
    const size_t fives = mpz_remove(rest.get_mpz_t(), rest.get_mpz_t(), Integer(5).get_mpz_t());
    // Every double has at most this many places. Past it a quotient is much the shorter.
    constexpr size_t most_places = 1074;
    const size_t places = std::max(twos, fives);
    if (rest != 1 || places > most_places) return fraction_text(x);
    std::string digits = digits_of(x.get_num() * (power(10, places) / x.get_den()), 10);
    if (places >= digits.size() + 5) {
        digits += "e-" + std::to_string(places);
    } else {
        if (places >= digits.size()) digits.insert(0, places + 1 - digits.size(), '0');
        digits.insert(digits.size() - places, 1, '.');
    }
    return sgn(x) < 0 ? "-" + digits : digits;
}

} // namespace dioph::formats
