// From a file's bytes to lines of words.
#pragma once

#include <stdexcept>
#include <string>
#include <vector>

namespace applications {

// A fault in the user's file or arguments.
struct BadInput : std::runtime_error {
    using std::runtime_error::runtime_error;
};

// The file as UTF-8 with no byte-order mark; "-" is standard input. UTF-16 is known by its mark or its zero bytes.
std::string read_text(const std::string &path);

// The words of each line. A line ends with LF, CR LF or CR.
std::vector<std::vector<std::string>> split_lines(const std::string &text);

// The word in quotes for a message, cut short and with no control characters.
std::string quoted_word(const std::string &word);

} // namespace applications
