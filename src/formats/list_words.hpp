// A list of numbers, cut into words: without its title, comments, brackets and quotes.
#pragma once

#include <vector>

#include "formats/source.hpp"

namespace dioph::formats {

// What parts a word from the one before, from the weakest to the strongest.
enum class Gap { one_space, blanks, mark, line };

struct ListWord {
    std::string_view text; // a comma between two characters stays inside
    Gap gap = Gap::line;
    bool quoted = false;
    bool bracketed = false;
};

struct ListWords {
    std::vector<ListWord> words{};
    std::string_view header{}; // the last line that was skipped above the numbers
    bool empty_corner = false; // the first field is empty, as above a column of labels
};

ListWords list_words(Source &source);
// How many columns a header names.
size_t header_columns(std::string_view header);

} // namespace dioph::formats
