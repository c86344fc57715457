#include "formats/grouping.hpp"

#include "formats/encoding.hpp"
#include "formats/text.hpp"

namespace dioph::formats {
namespace {

size_t group_mark_length(std::string_view text, char mark) {
    constexpr std::string_view typographic_apostrophe = "\xE2\x80\x99";
    if (text.starts_with(mark) || text.starts_with('\'')) return 1;
    if (text.starts_with(typographic_apostrophe)) return typographic_apostrophe.size();
    return text.starts_with(digit_group_space) ? digit_group_space.size() : 0;
}

} // namespace

std::optional<std::string> without_grouping(std::string_view word, Comma comma) {
    if (comma != Comma::decimal && comma != Comma::thousands) return {};
    const char point = comma == Comma::decimal ? ',' : '.';
    const char mark = comma == Comma::decimal ? '.' : ',';
    const size_t sign = word.starts_with('-') || word.starts_with('+') ? 1 : 0;
    const size_t leading = count_digits(word, sign);
    std::string plain(word.substr(0, sign + leading));
    const bool may_group = leading >= 1 && leading <= 3 && word[sign] != '0';
    word.remove_prefix(plain.size());
    while (const size_t length = group_mark_length(word, mark)) {
        if (!may_group || count_digits(word, length) != 3) return {};
        plain += word.substr(length, 3);
        word.remove_prefix(length + 3);
    }
    if (word.starts_with(point)) {
        plain += '.';
        word.remove_prefix(1);
    }
    if (word.find_first_not_of("0123456789eE+-") != std::string_view::npos) return {};
    return plain.append(word);
}

std::string grouped_readings(std::string_view word) {
    std::string readings;
    for (const Comma comma : {Comma::decimal, Comma::thousands}) {
        const auto spelling = without_grouping(word, comma);
        if (!spelling || *spelling == word || std::none_of(word.begin(), word.end(), is_digit)) continue;
        readings += readings.empty() ? "" : ", ";
        readings += comma == Comma::decimal ? "--comma decimal reads " : "--comma thousands reads ";
        readings += quote(*spelling);
    }
    return readings;
}

} // namespace dioph::formats
