#include "formats/list_words.hpp"

#include "formats/text.hpp"

namespace dioph::formats {
namespace {

constexpr std::string_view opening = "[({", closing = "])}";
constexpr size_t deepest_nesting = 64;

bool is_list_comment(std::string_view text) {
    // A spreadsheet's failed cell, such as #N/A or #DIV/0!, is a missing number.
    for (const char *cell : {"#N/A", "#DIV/0", "#REF!", "#VALUE!", "#NUM!", "#NAME?", "#NULL!"}) {
        if (text.starts_with(cell)) return false;
    }
    return text.starts_with('#') || text.starts_with("//") || text.starts_with("```");
}

bool is_line_comment(std::string_view line) { return is_list_comment(line) || line.starts_with('%'); }

// Whether a word is, or stands in for, a number: -3, .5, $12, NaN.
bool looks_numeric(std::string_view word) {
    if (is_infinity_word(word) || is_one_of(word, {"nan", "na", "n/a", "null", "none", "nil", "true", "false"}))
        return true;
    const auto first = std::find_if(word.begin(), word.end(), [](char c) { return is_digit(c) || is_letter(c); });
    if (first == word.end()) return false;
    if (contains("+-", word.front()) && is_infinity_word(word.substr(1))) return true;
    return is_digit(*first) || word.front() == '#';
}

// A title or a header starts with a word, and has more words than numbers.
bool is_header(std::string_view line, Budget &budget) {
    constexpr std::string_view marks = " \t,;\"'[](){}";
    int64_t surplus = 0;
    bool first = true;
    if (contains(opening, line.front()) && line.find_first_of("0123456789") != std::string_view::npos) return false;
    while (!line.empty()) {
        const std::string_view word = line.substr(0, line.find_first_of(marks));
        line.remove_prefix(std::min(word.size() + 1, line.size()));
        budget.spend(50 + word.size());
        if (word.empty()) continue;
        const bool numeric = looks_numeric(word);
        if (first && numeric) return false;
        first = false;
        surplus += numeric ? -1 : 1;
    }
    return surplus > 0;
}

bool has_more_numbers(std::string_view rest, Budget &budget) {
    while (!rest.empty()) {
        const std::string_view line = trimmed(take_line(rest));
        budget.spend(50);
        if (!line.empty() && !is_line_comment(line)) return true;
    }
    return false;
}

// The length of a start such as `w = `, `weights: `, `np.array` or `"weights": `. Without a bracket after it the list
// must end on that line, because "n = 3" above a list is no part of it.
size_t label_length(std::string_view text, Budget &budget) {
    std::string_view rest = text;
    const std::string_view line = take_line(rest);
    const size_t quote = line.starts_with('"') ? 1 : 0;
    if (line.size() <= quote || !(is_letter(line[quote]) || line[quote] == '_')) return 0;
    const size_t end = line.find_first_of("[({,;");
    if (end != std::string_view::npos && contains(opening, line[end])) {
        const std::string_view label = trimmed(line.substr(0, end));
        const std::string_view inside = line.substr(std::min(line.find_first_not_of("[({\"' \t\r", end), line.size()));
        const bool assigns = label.ends_with('=') || label.ends_with(':') || label.ends_with("<-");
        const bool calls = label.size() == end && line[end] == '(';
        if ((assigns || calls) && (inside.empty() || !is_letter(inside.front()))) return end;
    }
    const size_t sign = line.substr(0, end).find_first_of(":=");
    return sign == std::string_view::npos || has_more_numbers(rest, budget) ? 0 : sign + 1;
}

class ListScanner {
  public:
    explicit ListScanner(Source &source) : source_(source), rest_(source.text()) {}

    ListWords scan() {
        skip_headers();
        while (!rest_.empty()) step();
        end_line();
        if (!open_.empty())
            source_.refuse(rest_, "expected a closing bracket, found the end of the file: it is cut off");
        if (list_.words.empty() && !saw_bracket_) source_.expected("a list of numbers", rest_);
        return std::move(list_);
    }

  private:
    void skip_headers() {
        for (rest_ = trimmed_front(); !rest_.empty(); rest_ = trimmed_front()) {
            std::string_view after = rest_;
            const std::string_view line = trimmed(take_line(after));
            source_.budget.spend(100 + line.size());
            if (line.find_first_not_of(",; \t\"") != std::string_view::npos && !is_line_comment(line)) {
                if (line.starts_with('{') && open_.empty() && trimmed(rest_.substr(1, 64)).starts_with('"')) {
                    step();
                    continue;
                }
                if (const size_t length = label_length(rest_, source_.budget)) return rest_.remove_prefix(length);
                if (!open_.empty() || !is_header(line, source_.budget)) return;
                if (!has_more_numbers(after, source_.budget)) return;
                source_.warn(line, "this line is skipped as a title or header");
                list_.header = line;
            }
            rest_ = after;
        }
    }

    std::string_view trimmed_front() const {
        return rest_.substr(std::find_if_not(rest_.begin(), rest_.end(), is_space) - rest_.begin());
    }

    void widen(Gap gap) { gap_ = std::max(gap_, gap); }

    void warn_of_empty_field(std::string_view beside) {
        if (open_.empty()) source_.warn(beside, "an empty field at the edge of this line is skipped");
    }

    void end_line() {
        if (marks_ > 0 && gap_ != Gap::line && !saw_bracket_) warn_of_empty_field(list_.words.back().text);
        widen(Gap::line);
        marks_ = 0;
    }

    void step() {
        source_.budget.spend(10);
        const char c = rest_.front();
        if (is_list_comment(rest_) || (c == '%' && gap_ == Gap::line)) {
            return rest_.remove_prefix(std::min(rest_.find('\n'), rest_.size()));
        }
        if (c == '\n') {
            end_line();
        } else if (c == '\t') {
            widen(Gap::mark);
        } else if (is_space(c)) {
            if (rest_.size() > 1 && rest_[1] == ' ') widen(Gap::blanks);
        } else if (c == ',' || c == ';') {
            widen(Gap::mark);
            ++marks_;
        } else if (contains(opening, c) || contains(closing, c)) {
            take_bracket();
        } else {
            return take_list_word();
        }
        rest_.remove_prefix(1);
    }

    void take_bracket() {
        const std::string_view at = rest_.substr(0, 1);
        widen(Gap::mark);
        saw_bracket_ = true;
        if (contains(opening, at.front())) {
            if (open_.size() == deepest_nesting) source_.expected("a number, not another bracket", at);
            open_ += closing[opening.find(at.front())];
            words_at_opening_ = list_.words.size();
            return;
        }
        if (open_.empty() || open_.back() != at.front()) source_.expected("a number", at);
        open_.pop_back();
        if (at != ")" || list_.words.size() != words_at_opening_ + 1) return;
        const std::string_view last = list_.words.back().text;
        const bool is_one = !contains(last, ',') || source_.options.comma >= Comma::decimal;
        if (is_one && last.data() + last.size() == at.data()) lone_in_parentheses_ = last;
        refuse_accounting();
    }

    void refuse_accounting() const {
        if (lone_in_parentheses_.empty() || list_.words.size() < 2) return;
        source_.refuse(lone_in_parentheses_, "expected a sign, found " + quote(lone_in_parentheses_) +
                                                 " alone in parentheses, which may mean a negative number");
    }

    void take_list_word() {
        ListWord word{{}, gap_, rest_.front() == '"' || rest_.front() == '\'', !open_.empty()};
        if (word.quoted) {
            const size_t end = rest_.find_first_of(rest_.front() == '"' ? "\"\n" : "'\n", 1);
            if (end == std::string_view::npos || rest_[end] == '\n')
                source_.expected("a closing quote", rest_.substr(0, end));
            word.text = trimmed(rest_.substr(1, end - 1));
            rest_.remove_prefix(end + 1);
        } else {
            word.text = rest_.substr(0, rest_.find_first_of(" \t\n\v\f\r;[](){}\"", 1));
            word.text = word.text.substr(0, word.text.find_last_not_of(',') + 1);
            rest_.remove_prefix(word.text.size());
        }
        if (word.text.empty()) return;
        if (marks_ > 0 && gap_ == Gap::line) warn_of_empty_field(word.text);
        if (list_.words.empty()) list_.empty_corner = marks_ > 0;
        if (marks_ > 1 && gap_ != Gap::line) {
            source_.refuse(word.text, "expected a number, found an empty field before " + quote(word.text));
        }
        source_.hold(word.text, 3 * sizeof word);
        source_.budget.spend(50 + 10 * word.text.size());
        list_.words.push_back(word);
        refuse_accounting();
        gap_ = Gap::one_space;
        marks_ = 0;
    }

    Source &source_;
    std::string_view rest_, lone_in_parentheses_;
    ListWords list_;
    std::string open_; // the brackets that must still come
    Gap gap_ = Gap::line;
    size_t marks_ = 0, words_at_opening_ = 0;
    bool saw_bracket_ = false;
};

} // namespace

ListWords list_words(Source &source) { return ListScanner(source).scan(); }

size_t header_columns(std::string_view header) {
    if (header.empty()) return 0;
    for (const char mark : {'\t', ';', ','}) {
        if (contains(header, mark)) return 1 + std::count(header.begin(), header.end(), mark);
    }
    size_t words = 0;
    while (!take_word(header).empty()) ++words;
    return words;
}

} // namespace dioph::formats
