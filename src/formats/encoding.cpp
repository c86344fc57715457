#include "formats/encoding.hpp"

#include <array>

#include "formats/text.hpp"

namespace dioph::formats {
namespace {

using namespace std::string_view_literals;

enum class Encoding { utf8, utf16_little, utf16_big, utf32_little, utf32_big, windows_1252 };

constexpr char32_t end_of_dos_file = 0x1A;

bool is_scalar(char32_t code) { return code < 0xD800 || (code > 0xDFFF && code <= 0x10FFFF); }
bool is_dash(char32_t code) { return code >= 0x2010 && code <= 0x2014; }

char32_t code_unit(std::string_view bytes, size_t width, bool big_endian) {
    char32_t unit = 0;
    for (size_t i = 0; i < width; ++i) {
        unit = unit << 8 | static_cast<unsigned char>(bytes[big_endian ? i : width - 1 - i]);
    }
    return unit;
}

Character first_utf16(std::string_view bytes, bool big_endian) {
    if (bytes.size() < 2) return {};
    const char32_t high = code_unit(bytes, 2, big_endian);
    if (is_scalar(high)) return {high, 2};
    if (high >= 0xDC00 || bytes.size() < 4) return {};
    const char32_t low = code_unit(bytes.substr(2), 2, big_endian);
    if (low < 0xDC00 || low > 0xDFFF) return {};
    return {0x10000 + ((high - 0xD800) << 10) + (low - 0xDC00), 4};
}

Character first_utf32(std::string_view bytes, bool big_endian) {
    if (bytes.size() < 4) return {};
    const char32_t code = code_unit(bytes, 4, big_endian);
    return is_scalar(code) ? Character{code, 4} : Character{};
}

Character first_windows_1252(std::string_view bytes) {
    static constexpr std::array<char16_t, 32> from_0x80{0x20AC, 0x81,   0x201A, 0x192,  0x201E, 0x2026, 0x2020, 0x2021,
                                                        0x2C6,  0x2030, 0x160,  0x2039, 0x152,  0x8D,   0x17D,  0x8F,
                                                        0x90,   0x2018, 0x2019, 0x201C, 0x201D, 0x2022, 0x2013, 0x2014,
                                                        0x2DC,  0x2122, 0x161,  0x203A, 0x153,  0x9D,   0x17E,  0x178};
    const char32_t byte = static_cast<unsigned char>(bytes.front());
    return {byte >= 0x80 && byte < 0xA0 ? char32_t{from_0x80[byte - 0x80]} : byte, 1};
}

Character first_character(std::string_view bytes, Encoding encoding) {
    if (bytes.empty()) return {};
    switch (encoding) {
        case Encoding::utf16_little:
        case Encoding::utf16_big:
            return first_utf16(bytes, encoding == Encoding::utf16_big);
        case Encoding::utf32_little:
        case Encoding::utf32_big:
            return first_utf32(bytes, encoding == Encoding::utf32_big);
        case Encoding::windows_1252:
            return first_windows_1252(bytes);
        case Encoding::utf8:
            break;
    }
    return first_utf8(bytes);
}

bool is_utf8(std::string_view bytes, Budget &budget) {
    while (!bytes.empty()) {
        const size_t length = first_utf8(bytes).length;
        if (length == 0) return false;
        bytes.remove_prefix(length);
        budget.spend(2);
    }
    return true;
}

// Without a mark, UTF-16 shows in the zero half of its first character, which in these formats is ASCII.
Encoding detect_encoding(std::string_view bytes, Budget &budget) {
    if (bytes.starts_with("\xFF\xFE\0\0"sv)) return Encoding::utf32_little;
    if (bytes.starts_with("\0\0\xFE\xFF"sv)) return Encoding::utf32_big;
    if (bytes.starts_with("\xFF\xFE")) return Encoding::utf16_little;
    if (bytes.starts_with("\xFE\xFF")) return Encoding::utf16_big;
    if (bytes.size() >= 2 && bytes.size() % 2 == 0 && (bytes[0] == 0) != (bytes[1] == 0)) {
        return bytes[0] == 0 ? Encoding::utf16_big : Encoding::utf16_little;
    }
    return bytes.starts_with("\xEF\xBB\xBF") || is_utf8(bytes, budget) ? Encoding::utf8 : Encoding::windows_1252;
}

bool is_plain_ascii(std::string_view bytes, Budget &budget) {
    for (size_t i = 0; i < bytes.size(); ++i) {
        if (i % 4096 == 0) budget.spend(4096);
        const char c = bytes[i];
        if ((c >= ' ' && is_ascii(c)) || c == '\n' || c == '\t') continue;
        if (c != '\r' || i + 1 == bytes.size() || bytes[i + 1] != '\n') return false;
    }
    return true;
}

void append_utf8(std::string &text, char32_t code) {
    const int more = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    text += static_cast<char>(more == 0 ? code : (0xFF80U >> more) | (code >> (6 * more)));
    for (int i = more - 1; i >= 0; --i) text += static_cast<char>(0x80 | ((code >> (6 * i)) & 0x3F));
}

bool starts_with_three_digits(std::string_view bytes, Encoding encoding) {
    for (int digits = 0; digits <= 3; ++digits) {
        const Character next = first_character(bytes, encoding);
        if (next.code < '0' || next.code > '9') return digits == 3;
        bytes.remove_prefix(next.length);
    }
    return false;
}

void append_plain(std::string &text, char32_t code, std::string_view rest, Encoding encoding) {
    if (code == '\r') {
        if (first_character(rest, encoding).code != '\n') text += '\n';
    } else if (code < 0x80) {
        text += static_cast<char>(code);
    } else if (code == 0x2212 || code == 0xFF0D || is_dash(code)) {
        text += '-';
    } else if (code == 0xA0 || code == 0x202F || code == 0x3000 || (code >= 0x2000 && code <= 0x200A)) {
        const bool in_number = !text.empty() && is_digit(text.back()) && starts_with_three_digits(rest, encoding);
        text += in_number ? digit_group_space : " ";
    } else if (code == 0x2264 || code == 0x2265) {
        text += code == 0x2264 ? "<=" : ">=";
    } else if (code == 0x2028 || code == 0x2029) {
        text += '\n';
    } else if (code != 0xFEFF && code != 0x200B && code != 0x200E && code != 0x200F) {
        append_utf8(text, code);
    }
}

void refuse_packed(std::string_view bytes, const std::string &name) {
    const char *kind = bytes.starts_with("\x1F\x8B")      ? "a gzip file"
                       : bytes.starts_with("PK\x03\x04")  ? "a zip archive or a spreadsheet"
                       : bytes.starts_with("\xFD\x37zXZ") ? "an xz file"
                       : bytes.starts_with("BZh91AY&SY")  ? "a bzip2 file"
                                                          : nullptr;
    if (kind != nullptr) throw Error(Fault::syntax, name + ": expected text, found " + kind + "; unpack or export it");
}

} // namespace

Character first_utf8(std::string_view text) {
    const auto lead = static_cast<unsigned char>(text.front());
    if (lead < 0x80) return {lead, 1};
    const size_t length = lead < 0xC0 ? 0 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : lead < 0xF8 ? 4 : 0;
    if (length == 0 || length > text.size()) return {};
    char32_t code = lead & (0x7FU >> length);
    for (size_t i = 1; i < length; ++i) {
        const auto byte = static_cast<unsigned char>(text[i]);
        if ((byte & 0xC0) != 0x80) return {};
        code = code << 6 | (byte & 0x3F);
    }
    const char32_t least = length == 2 ? 0x80 : length == 3 ? 0x800 : 0x10000;
    return code >= least && is_scalar(code) ? Character{code, length} : Character{};
}

std::optional<std::string> decode(std::string_view bytes, const std::string &name, Budget &budget) {
    if (is_plain_ascii(bytes, budget)) return {};
    refuse_packed(bytes, name);
    const Encoding encoding = detect_encoding(bytes, budget);
    std::string text;
    text.reserve(bytes.size());
    const auto place = [&] {
        return name + ":" + std::to_string(1 + std::count(text.begin(), text.end(), '\n')) + ": ";
    };
    bool saw_dash = false;
    while (!bytes.empty()) {
        const Character next = first_character(bytes, encoding);
        if (next.code == 0) {
            throw Error(Fault::syntax, place() + "expected text, found the bytes " + quote(bytes.substr(0, 4)) +
                                           "; the file is binary, damaged or cut off");
        }
        bytes.remove_prefix(next.length);
        if (next.code == end_of_dos_file && bytes.empty()) break;
        if (is_dash(next.code) && !saw_dash) {
            budget.note(place() + "a typographic dash is read as a minus sign");
            saw_dash = true;
        }
        append_plain(text, next.code, bytes, encoding);
        budget.spend(8);
        if (static_cast<int64_t>(text.size()) > budget.sizes.input_bytes) {
            throw Error(Fault::too_large, name + ": as UTF-8 the text is too long: max-input-bytes is " +
                                              std::to_string(budget.sizes.input_bytes));
        }
    }
    if (encoding == Encoding::windows_1252) budget.note(name + ": the file is not UTF-8, and is read as Windows-1252");
    return text;
}

std::string plain_text(std::string_view text) {
    std::string plain;
    while (!text.empty()) {
        const Character next = first_utf8(text);
        if (next.length == 0) plain += text.front();
        text.remove_prefix(std::max<size_t>(next.length, 1));
        if (next.length != 0) append_plain(plain, next.code, text, Encoding::utf8);
    }
    return plain;
}

} // namespace dioph::formats
