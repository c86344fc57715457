#include "common/text.hpp"

#include <array>
#include <cerrno>
#include <cstdio>
#include <cstring>
#include <memory>
#include <string_view>

namespace applications {
namespace {

constexpr size_t max_file_bytes = size_t{64} << 20;

struct CloseFile {
    void operator()(std::FILE *file) const {
        if (file != stdin) std::fclose(file);
    }
};

std::string read_bytes(const std::string &path) {
    const std::unique_ptr<std::FILE, CloseFile> file(path == "-" ? stdin : std::fopen(path.c_str(), "rb"));
    if (!file) throw BadInput(path + ": " + std::strerror(errno));
    std::string bytes;
    std::array<char, 65536> block{};
    while (const size_t count = std::fread(block.data(), 1, block.size(), file.get())) {
        bytes.append(block.data(), count);
        if (bytes.size() > max_file_bytes) throw BadInput(path + ": the file is larger than 64 MiB");
    }
    if (std::ferror(file.get()) != 0) throw BadInput(path + ": " + std::strerror(errno));
    return bytes;
}

// Surrogates, which only a comment can hold, become question marks.
std::string from_utf16(const std::string &bytes, bool big_endian) {
    std::string text;
    for (size_t i = 0; i + 1 < bytes.size(); i += 2) {
        const unsigned first = static_cast<unsigned char>(bytes[i]), second = static_cast<unsigned char>(bytes[i + 1]);
        const unsigned unit = big_endian ? first << 8 | second : second << 8 | first;
        if (unit < 0x80 || (unit & 0xF800) == 0xD800) {
            text += unit < 0x80 ? static_cast<char>(unit) : '?';
            continue;
        }
        if (unit >= 0x800) text += static_cast<char>(0xE0 | unit >> 12);
        text += static_cast<char>(unit >= 0x800 ? 0x80 | (unit >> 6 & 0x3F) : 0xC0 | unit >> 6);
        text += static_cast<char>(0x80 | (unit & 0x3F));
    }
    return text;
}

// The length of the blank that starts the text: a space, a tab, a no-break space or the end-of-file mark of DOS.
size_t blank_length(std::string_view text) {
    if (text.starts_with("\xC2\xA0")) return 2;
    return std::string_view(" \t\f\v\x1A").find(text.front()) == std::string_view::npos ? 0 : 1;
}

std::vector<std::string> split_words(std::string_view line) {
    std::vector<std::string> words;
    bool in_word = false;
    while (!line.empty()) {
        const size_t blank = blank_length(line);
        if (blank == 0 && !in_word) words.emplace_back();
        in_word = blank == 0;
        if (in_word) words.back() += line.front();
        line.remove_prefix(in_word ? 1 : blank);
    }
    return words;
}

} // namespace

std::string read_text(const std::string &path) {
    std::string text = read_bytes(path);
    if (text.size() >= 2 && text.size() % 2 == 0) {
        const bool big_endian = text.starts_with("\xFE\xFF") || text[0] == 0;
        if (big_endian || text.starts_with("\xFF\xFE") || text[1] == 0) text = from_utf16(text, big_endian);
    }
    if (const size_t zero = text.find('\0'); zero != std::string::npos) {
        const size_t line = split_lines(text.substr(0, zero + 1)).size();
        throw BadInput(path + ":" + std::to_string(line) + ": a zero byte: the file is not text in UTF-8 or UTF-16");
    }
    while (text.starts_with("\xEF\xBB\xBF")) text.erase(0, 3);
    return text;
}

std::vector<std::vector<std::string>> split_lines(const std::string &text) {
    std::vector<std::vector<std::string>> lines;
    for (size_t start = 0; start < text.size();) {
        const size_t end = std::min(text.find_first_of("\r\n", start), text.size());
        lines.push_back(split_words(std::string_view(text).substr(start, end - start)));
        start = end + (text.compare(end, 2, "\r\n") == 0 ? 2 : 1);
    }
    return lines;
}

std::string quoted_word(const std::string &word) {
    size_t length = std::min<size_t>(word.size(), 40);
    while (length > 0 && length < word.size() && (word[length] & 0xC0) == 0x80) --length;
    std::string shown = word.substr(0, length);
    for (char &c : shown) {
        if (static_cast<unsigned char>(c) < ' ' || c == '\x7F') c = '?';
    }
    return "'" + shown + (length < word.size() ? "...'" : "'");
}

} // namespace applications
