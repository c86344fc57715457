// From a file's bytes to the one kind of text that the readers see.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "numbers/budget.hpp"

namespace dioph::formats {

struct Character {
    char32_t code = 0;
    size_t length = 0; // 0: the bytes are not valid
};

// The first character of text that is not empty.
Character first_utf8(std::string_view text);
inline bool is_control(char32_t code) { return code < 0x20 || (code >= 0x7F && code < 0xA0); }

// What is left of a no-break space that may be grouping digits, as in 1 000.
constexpr std::string_view digit_group_space = "\xC2\xA0";

// Reads UTF-8, UTF-16, UTF-32 or Windows-1252. The result is UTF-8 whose lines end in LF or CRLF, without byte-order
// marks, and with typographic minus signs, spaces and relations in ASCII. Nothing if the bytes are such ASCII already.
// `name` is for messages.
std::optional<std::string> decode(std::string_view bytes, const std::string &name, Budget &budget);

// The same replacements in a short piece of UTF-8.
std::string plain_text(std::string_view text);

} // namespace dioph::formats
