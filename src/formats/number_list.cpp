// Lists of numbers. The work is in deciding what commas and spaces mean: a reading is taken only if the file allows
// no other, or the comma option names it.
#include "formats/grouping.hpp"
#include "formats/list_words.hpp"
#include "formats/text.hpp"

namespace dioph::formats {
namespace {

bool could_be_one_number(std::string_view word) {
    return without_grouping(word, Comma::decimal) || without_grouping(word, Comma::thousands);
}

// As in 1,000 or 12 050: nobody writes a number of its own like that.
bool has_padded_group(std::string_view text, char mark) {
    for (size_t i = 1; i + 1 < text.size(); ++i) {
        if (text[i] == mark && is_digit(text[i - 1]) && text[i + 1] == '0' && count_digits(text, i + 1) == 3)
            return true;
    }
    return false;
}

bool has_inner_comma(const ListWord &word) { return !word.quoted && contains(word.text, ','); }

// Whether the file shows that its commas separate: by a word such as 1,2,3, by being a JSON array without spaces, or
// by a header that has as many commas as its one row.
bool commas_separate(const ListWords &list) {
    if (list.words.size() == 1) {
        const ListWord &row = list.words.front();
        const auto commas = [](std::string_view text) { return std::count(text.begin(), text.end(), ','); };
        if (row.bracketed ||
            (commas(row.text) == commas(list.header) && list.header.find(", ") == std::string_view::npos)) {
            return true;
        }
    }
    return std::any_of(list.words.begin(), list.words.end(),
                       [](const ListWord &word) { return has_inner_comma(word) && !could_be_one_number(word.text); });
}

std::string_view span_of(const ListWord &first, const ListWord &last) {
    return {first.text.data(), static_cast<size_t>(last.text.data() - first.text.data()) + last.text.size()};
}

// With an apostrophe, which can only be grouping, for each space; and with a quotient as Julia prints it made usual.
std::string respelled(std::string_view text) {
    std::string spelling(text);
    std::replace(spelling.begin(), spelling.end(), ' ', '\'');
    if (const size_t slashes = spelling.find("//"); slashes != std::string::npos) spelling.erase(slashes, 1);
    return spelling;
}

// The end of the run of words, from `first`, that only spaces part.
size_t run_end(const std::vector<ListWord> &words, size_t first) {
    size_t end = first + 1;
    while (end < words.size() && words[end].gap <= Gap::blanks && !words[end].quoted && !words[first].quoted) ++end;
    return end;
}

// Spaces may be grouping digits if every run of several words could be one number, such as 12 500, and something else
// separates too. Then the comma option decides.
void settle_spaces(std::vector<ListWord> &words, Source &source) {
    const Comma comma = source.options.comma;
    if (comma == Comma::separator) return;
    std::string_view example, padded;
    size_t runs = 0;
    bool all_could = true;
    for (size_t first = 0, end = 0; first < words.size(); first = end, ++runs) {
        end = run_end(words, first);
        if (end == first + 1) continue;
        const std::string_view run = span_of(words[first], words[end - 1]);
        source.budget.spend(100 + 10 * run.size());
        all_could = all_could && could_be_one_number(respelled(run));
        if (example.empty()) example = run;
        if (padded.empty() && has_padded_group(run, ' ')) padded = run;
    }
    const bool may_group = !example.empty() && all_could && (runs > 1 || !padded.empty());
    if (!may_group && padded.empty()) return;
    if (comma == Comma::detect || !may_group) {
        const std::string_view at = padded.empty() ? example : padded;
        source.refuse(at, "expected plain numbers, found " + quote(at) +
                              ", where a space may group digits: --comma separator reads the parts as numbers" +
                              (may_group ? ", and --comma thousands or --comma decimal reads one number" : ""));
    }
    size_t kept = 0;
    for (size_t first = 0, end = 0; first < words.size(); first = end, ++kept) {
        end = run_end(words, first);
        ListWord joined = words[first];
        joined.text = span_of(words[first], words[end - 1]);
        words[kept] = joined;
    }
    words.resize(kept);
}

class ListReader {
  public:
    explicit ListReader(Source &source) : source_(source) {}

    RationalVector read() {
        ListWords list = list_words(source_);
        settle_spaces(list.words, source_);
        const Comma comma = source_.options.comma;
        separate_ = comma == Comma::separator || (comma == Comma::detect && commas_separate(list));
        size_t count = 0;
        for (const ListWord &word : list.words) {
            const size_t parts = 1 + (separate_ ? std::count(word.text.begin(), word.text.end(), ',') : 0);
            source_.hold(word.text, parts * 100);
            count += parts;
        }
        values_.reserve(count);
        for (const ListWord &word : list.words) {
            if (word.gap == Gap::line || widths_.empty()) widths_.push_back(0);
            read_word(word);
        }
        if (!list.words.empty() && !list.words.front().bracketed) judge_shape(list);
        return std::move(values_);
    }

  private:
    void read_word(const ListWord &word) {
        if (!has_inner_comma(word)) return read_entry(word.text);
        if (source_.options.comma == Comma::detect && (!separate_ || has_padded_group(word.text, ','))) {
            const std::string readings = grouped_readings(word.text);
            source_.refuse(word.text,
                           "expected plain numbers, found " + quote(word.text) +
                               ", where the comma is ambiguous: --comma separator reads the parts as numbers" +
                               (readings.empty() ? "" : ", " + readings));
        }
        if (!separate_) return read_entry(word.text);
        for (std::string_view rest = word.text; !rest.empty();) {
            const std::string_view part = rest.substr(0, rest.find(','));
            if (part.empty()) source_.refuse(rest, "expected a number, found an empty field in " + quote(word.text));
            read_entry(part);
            rest.remove_prefix(std::min(part.size() + 1, rest.size()));
        }
    }

    void read_entry(std::string_view text) {
        const bool is_usual = !contains(text, ' ') && text.find("//") == std::string_view::npos;
        values_.push_back(is_usual ? source_.number(text) : source_.number(respelled(text), text));
        ++widths_.back();
    }

    // Several columns are one list only if the lines were wrapped. An index or a count would become a weight.
    void judge_shape(const ListWords &list) {
        if (widths_.size() < 2) return;
        const size_t width = widths_.front();
        const std::string_view first = list.words.front().text;
        if (list.empty_corner && widths_[1] > width) refuse_table(first, widths_[1]);
        if (width > 1 && static_cast<size_t>(std::count(widths_.begin(), widths_.end(), width)) == widths_.size()) {
            if (header_columns(list.header) == width || (width == 2 && counts_rows())) refuse_table(first, width);
            source_.warn(first, "a table starts here, and is read as one list, row by row");
        } else if (width == 1 && widths_[1] > 1 && values_.front() == values_.size() - 1) {
            source_.warn(first, "this could be the length of the list, but is read as its first entry");
        }
    }

    [[noreturn]] void refuse_table(std::string_view first, size_t width) const {
        source_.refuse(first, "expected one row or one column of numbers, found a table of " + std::to_string(width) +
                                  " columns, from " + quote(first) +
                                  " on; keep one column, or put brackets round all that is one list");
    }

    // Whether the first of two columns is 0, 1, 2, ... or 1, 2, 3, ...
    bool counts_rows() const {
        if (widths_.size() < 3 || (values_.front() != 0 && values_.front() != 1)) return false;
        for (size_t row = 1; row < widths_.size(); ++row) {
            if (values_[2 * row] != values_.front() + row) return false;
        }
        return true;
    }

    Source &source_;
    bool separate_ = false;
    RationalVector values_;
    std::vector<size_t> widths_; // numbers on each line
};

} // namespace
} // namespace dioph::formats

namespace dioph {

RationalVector read_numbers(std::string_view bytes, Budget &budget, const ReadOptions &options) {
    formats::Source source(bytes, options, budget);
    return formats::ListReader(source).read();
}

} // namespace dioph
