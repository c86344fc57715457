// ASCII tests that do not depend on the host's locale, and quoting for messages.
#pragma once

#include <algorithm>
#include <initializer_list>
#include <string>
#include <string_view>

namespace dioph::formats {

inline bool is_digit(char c) { return c >= '0' && c <= '9'; }
inline bool is_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }
inline bool is_ascii(char c) { return static_cast<unsigned char>(c) < 0x80; }
inline bool is_space(char c) { return c == ' ' || (c >= '\t' && c <= '\r'); }
inline char lower_case(char c) { return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c; }
inline bool contains(std::string_view text, char c) { return text.find(c) != std::string_view::npos; }

inline bool same_word(std::string_view a, std::string_view b) {
    return std::equal(a.begin(), a.end(), b.begin(), b.end(),
                      [](char x, char y) { return lower_case(x) == lower_case(y); });
}

inline bool is_one_of(std::string_view word, std::initializer_list<std::string_view> words) {
    return std::any_of(words.begin(), words.end(), [&](std::string_view other) { return same_word(word, other); });
}

inline bool is_infinity_word(std::string_view word) { return is_one_of(word, {"inf", "infinity"}); }

inline size_t count_digits(std::string_view text, size_t from = 0) {
    size_t end = from;
    while (end < text.size() && is_digit(text[end])) ++end;
    return end - from;
}

inline std::string_view trimmed(std::string_view text) {
    while (!text.empty() && is_space(text.front())) text.remove_prefix(1);
    while (!text.empty() && is_space(text.back())) text.remove_suffix(1);
    return text;
}

// These take the first line, without its end, and the first word off `text`.
inline std::string_view take_line(std::string_view &text) {
    const std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(line.size() + 1, text.size()));
    return line;
}

inline std::string_view take_word(std::string_view &text) {
    while (!text.empty() && is_space(text.front())) text.remove_prefix(1);
    const std::string_view word = text.substr(0, std::find_if(text.begin(), text.end(), is_space) - text.begin());
    text.remove_prefix(word.size());
    return word;
}

// The text in quotes, cut short if it is long, with control characters and bytes that are not UTF-8 as \xNN.
std::string quote(std::string_view text);

} // namespace dioph::formats
