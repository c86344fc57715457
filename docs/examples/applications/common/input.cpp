#include "common/input.hpp"

#include <charconv>

namespace applications {
namespace {

std::string lower_case(std::string word) {
    for (char &c : word) {
        if (c >= 'A' && c <= 'Z') c += 'a' - 'A';
    }
    return word;
}

// No record starts with a c, so a comment needs no space after its letter.
bool holds_record(const std::vector<std::string> &words) {
    return !words.empty() && std::string("cC#").find(words[0][0]) == std::string::npos;
}

std::string one_of(const std::vector<std::string> &choices) {
    std::string list;
    for (const std::string &choice : choices) list += (list.empty() ? "'" : " or '") + choice + "'";
    return list;
}

} // namespace

Input::Input(std::string name, const std::string &text)
    : name_(std::move(name)), lines_(split_lines(text)), context_(new_context()) {}

std::string Input::problem(const std::vector<std::string> &formats) {
    if (!next_record()) throw BadInput(name_ + ": there is no problem line, such as 'p " + formats[0] + " ...'");
    problem_line_ = line_;
    keyword("problem line", {"p"});
    return keyword("format", formats);
}

bool Input::next_record() {
    if (line_ > 0 && fields_read_ < lines_[line_ - 1].size()) {
        refuse(quoted_word(lines_[line_ - 1][fields_read_]) + " follows the last field of the line");
    }
    for (size_t line = line_ + 1; line <= lines_.size(); ++line) {
        if (!holds_record(lines_[line - 1])) continue;
        line_ = line;
        fields_read_ = 0;
        return true;
    }
    return false;
}

const std::string &Input::field(const std::string &what) {
    if (fields_read_ == lines_[line_ - 1].size()) refuse("the line ends before the " + what);
    const std::string &word = lines_[line_ - 1][fields_read_++];
    if (std::any_of(word.begin(), word.end(), [](unsigned char c) { return c < ' '; })) {
        refuse(quoted_word(word) + " holds a control character, such as that of a terminal's colour codes");
    }
    return word;
}

std::string Input::keyword(const std::string &what, const std::vector<std::string> &choices) {
    const std::string &word = field(what);
    const auto choice = std::find(choices.begin(), choices.end(), lower_case(word));
    if (choice == choices.end()) {
        refuse("expected " + one_of(choices) + " for the " + what + ", not " + quoted_word(word));
    }
    return *choice;
}

size_t Input::natural(const std::string &what, size_t least, size_t most) {
    const std::string &word = field(what);
    size_t value = 0;
    const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), value);
    if (error != std::errc() || end != word.data() + word.size() || value < least || value > most) {
        refuse("the " + what + " must be an integer from " + std::to_string(least) + " to " + std::to_string(most) +
               ", not " + quoted_word(word));
    }
    return value;
}

size_t Input::count(const std::string &what, size_t most) { return natural(what, 0, most); }

size_t Input::node(size_t nodes) { return natural("node", 1, nodes) - 1; }

Rational Input::number(const std::string &what) {
    const VectorHandle value = new_vector(context_, {0});
    if (dioph_vector_set_text(context_.get(), value.get(), 0, field(what).c_str()) != DIOPH_OK) {
        refuse("bad " + what + ": " + dioph_context_message(context_.get()));
    }
    return entries_of(context_, value)[0];
}

Integer Input::integer(const std::string &what) {
    const Rational value = number(what);
    if (value.get_den() != 1) {
        refuse("the " + what + " must be an integer, not " + quoted_word(lines_[line_ - 1][fields_read_ - 1]));
    }
    return value.get_num();
}

void Input::refuse(const std::string &why) const { throw BadInput(name_ + ":" + std::to_string(line_) + ": " + why); }

void Input::refuse_problem(const std::string &why) const {
    throw BadInput(name_ + ":" + std::to_string(problem_line_) + ": " + why);
}

void Input::require_records(const std::string &what, size_t declared, size_t found) const {
    if (declared == found) return;
    refuse_problem("the problem line says " + std::to_string(declared) + " " + what + ", but the file has " +
                   std::to_string(found));
}

} // namespace applications
