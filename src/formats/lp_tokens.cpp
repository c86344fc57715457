#include "formats/lp_tokens.hpp"

#include "formats/encoding.hpp"
#include "formats/text.hpp"

namespace dioph::formats {
namespace {

char char_at(std::string_view text, size_t i) { return i < text.size() ? text[i] : '\0'; }

bool ends_name(char c) {
    return static_cast<unsigned char>(c) <= ' ' || c == '+' || c == '-' || c == '<' || c == '>' || c == '=' ||
           c == ':' || c == '\\' || c == '*' || c == '^' || c == 0x7F;
}

// Past the bracket that closes the one at `open`, or just past that one if the word has none nearby.
size_t past_subscript(std::string_view text, size_t open) {
    constexpr size_t longest = 255;
    const char close = text[open] == '[' ? ']' : ')';
    for (size_t i = open + 1; i < std::min(text.size(), open + longest); ++i) {
        if (text[i] == close) return i + 1;
        if (text[i] == text[open] || (ends_name(text[i]) && !contains("+-:*", text[i]))) break;
    }
    return open + 1;
}

size_t name_length(std::string_view text) {
    size_t end = 0;
    while (end < text.size() && !ends_name(text[end]) && !text.substr(end).starts_with(digit_group_space)) {
        end = end > 0 && (text[end] == '[' || text[end] == '(') ? past_subscript(text, end) : end + 1;
    }
    return end;
}

// Commas and a second point are taken in, so that "1,5" and "1.2.3" are judged whole. In "2d1" the letter starts a
// name, as it does for other readers: only a number with a point has a Fortran exponent.
size_t past_numeral(std::string_view text, size_t start) {
    size_t end = start;
    bool has_point = false;
    for (;; ++end) {
        const char c = char_at(text, end);
        has_point |= c == '.';
        if (end > start && text.substr(end).starts_with(digit_group_space)) {
            end += digit_group_space.size() - 1;
        } else if (!is_digit(c) && c != '.' && !((c == ',' || c == '\'') && is_digit(char_at(text, end + 1)))) {
            break;
        }
    }
    const char letter = lower_case(char_at(text, end));
    if (letter != 'e' && !(letter == 'd' && has_point)) return end;
    const size_t digits = end + (char_at(text, end + 1) == '-' || char_at(text, end + 1) == '+' ? 2 : 1);
    return is_digit(char_at(text, digits)) ? digits + count_digits(text, digits) : end;
}

size_t number_length(std::string_view text) {
    const size_t end = past_numeral(text, 0);
    return char_at(text, end) == '/' && is_digit(char_at(text, end + 1)) ? past_numeral(text, end + 1) : end;
}

// The rest of a comment that starts with the label, or empty.
std::string_view after_label(std::string_view comment, std::string_view label) {
    return same_word(comment.substr(0, label.size()), label) ? trimmed(comment.substr(label.size()))
                                                             : std::string_view();
}

std::pair<TokenKind, size_t> first_token(std::string_view text, Source &source) {
    const char second = char_at(text, 1);
    switch (text.front()) {
        case '+':
            return {TokenKind::plus, 1};
        case '-':
            if (second == '>') source.unsupported(text.substr(0, 2), "indicator constraints");
            return {TokenKind::minus, 1};
        case '*':
            return {TokenKind::times, 1};
        case '<':
            return {TokenKind::less, second == '=' ? 2 : 1};
        case '>':
            return {TokenKind::greater, second == '=' ? 2 : 1};
        case '=':
            if (second == '<' || second == '>') return {second == '<' ? TokenKind::less : TokenKind::greater, 2};
            return {TokenKind::equal, second == '=' ? 2 : 1};
        case ':':
            if (second == ':') source.unsupported(text.substr(0, 2), "SOS constraints");
            return {TokenKind::colon, 1};
        case '[':
        case '^':
            source.unsupported(text.substr(0, 1), "quadratic terms");
        default:
            break;
    }
    if (is_digit(text.front()) || (text.front() == '.' && is_digit(second))) {
        // A label such as "1a:" is common in files typed by hand.
        const size_t label = name_length(text.substr(0, 32));
        if (char_at(text, label) == ':') return {TokenKind::name, label};
        return {TokenKind::number, number_length(text)};
    }
    const std::string_view name = text.substr(0, name_length(text));
    if (name.empty()) source.expected("a name, a number or an operator", text.substr(0, 1));
    if (contains("(),;/]", name.front()) && !(name.front() == '(' && contains(name, ')'))) {
        source.expected("a name or a number (the LP format has no brackets, division or separators)", name);
    }
    return {TokenKind::name, name.size()};
}

} // namespace

LpSection section_named(std::string_view word) {
    if (is_one_of(word, {"min", "minimize", "minimise", "minimum"})) return LpSection::minimize;
    if (is_one_of(word, {"max", "maximize", "maximise", "maximum"})) return LpSection::maximize;
    if (is_one_of(word, {"st", "s.t.", "st.", "s.t"})) return LpSection::rows;
    if (is_one_of(word, {"bounds", "bound"})) return LpSection::bounds;
    if (is_one_of(word, {"gen", "general", "generals", "int", "integer", "integers"})) return LpSection::general;
    if (is_one_of(word, {"bin", "binary", "binaries"})) return LpSection::binary;
    if (is_one_of(word, {"semi", "semis"})) return LpSection::semi;
    if (is_one_of(word, {"sos", "sos1", "sos2"})) return LpSection::sos;
    if (is_one_of(word, {"pwl", "pwlobj", "gencons"})) return LpSection::nonlinear;
    return same_word(word, "end") ? LpSection::end : LpSection::none;
}

LpTokens::LpTokens(Source &source) : source_(source), rest_(source.text()) {}

// A comment runs to the end of its line. GLPK and PuLP close theirs, and some people let such a one span lines; but
// "\*****" alone is a line too, so a block must close before the next comment opens.
void LpTokens::skip_comment() {
    size_t end = std::min(rest_.find('\n'), rest_.size());
    std::string_view comment = trimmed(rest_.substr(1, end - 1));
    if (rest_.starts_with("\\*")) {
        const size_t next = rest_.find('\\', 2);
        if (next != std::string_view::npos && next > end && rest_[next - 1] == '*') end = next + 1;
        comment.remove_prefix(1);
        if (comment.ends_with("*\\")) comment.remove_suffix(2);
        comment = trimmed(comment);
    }
    if (model_name_.empty()) model_name_ = after_label(comment, "Problem name:");
    if (model_name_.empty()) model_name_ = after_label(comment, "Problem:");
    if (constant_.empty() && rest_.starts_with("\\*")) constant_ = after_label(comment, "constant term =");
    rest_.remove_prefix(end);
    source_.budget.spend(50 + end);
}

// Whether a line began.
bool LpTokens::skip_blanks() {
    bool new_line = rest_.data() == source_.text().data();
    while (!rest_.empty()) {
        if (rest_.front() == '\\') {
            skip_comment();
        } else if (is_space(rest_.front())) {
            new_line |= rest_.front() == '\n';
            rest_.remove_prefix(1);
            source_.budget.spend(2);
        } else if (rest_.starts_with(digit_group_space)) {
            rest_.remove_prefix(digit_group_space.size());
        } else {
            break;
        }
    }
    return new_line;
}

Token LpTokens::scan() {
    const bool starts_line = skip_blanks();
    if (rest_.empty()) return {TokenKind::end_of_file, rest_, true, false};
    const auto [kind, length] = first_token(rest_, source_);
    const bool indented = rest_.data() != source_.text().data() && *(rest_.data() - 1) != '\n';
    const Token token{kind, rest_.substr(0, length), starts_line, indented};
    rest_.remove_prefix(length);
    source_.budget.spend(30 + length);
    return token;
}

const Token &LpTokens::peek(size_t ahead) {
    for (; count_ <= ahead; ++count_) ahead_[(first_ + count_) % ahead_.size()] = scan();
    return ahead_[(first_ + ahead) % ahead_.size()];
}

Token LpTokens::take() {
    const Token token = peek();
    first_ = (first_ + 1) % ahead_.size();
    --count_;
    return token;
}

void LpTokens::drop(size_t count) {
    for (size_t i = 0; i < count; ++i) take();
}

bool LpTokens::is_word(size_t ahead, std::string_view word) {
    return same_word(peek(ahead).text, word) && (ahead == 0 || !peek(ahead).starts_line);
}

Keyword LpTokens::spelled_keyword() {
    if ((is_word(0, "subject") && is_word(1, "to")) || (is_word(0, "such") && is_word(1, "that")) ||
        (is_word(0, "lazy") && is_word(1, "constraints"))) {
        return {LpSection::rows, 2};
    }
    if (is_word(0, "user") && is_word(1, "cuts")) return {LpSection::cuts, 2};
    if (is_word(0, "general") && is_word(1, "constraints")) return {LpSection::nonlinear, 2};
    if (is_word(0, "semi") && is_word(1, "-") && is_word(2, "continuous")) return {LpSection::semi, 3};
    return {section_named(peek().text), 1};
}

Keyword LpTokens::keyword() {
    if (peek().kind != TokenKind::name) return {};
    const Keyword found = spelled_keyword();
    if (found.section == LpSection::none) return {};
    const Token &next = peek(found.tokens);
    if (next.starts_line) return found;
    if (next.kind == TokenKind::colon) {
        // A colon makes a label, except in "Subject To:" and in "st:" on a line of its own.
        if (found.section != LpSection::rows) return {};
        const bool is_heading = found.tokens == 2 || (!peek().indented && peek(2).starts_line);
        return is_heading ? Keyword{found.section, found.tokens + 1} : Keyword{};
    }
    if (found.tokens > 1) return found;
    if (next.is_relation() || same_word(next.text, "free")) return {};
    // "st - x <= 1" and "bounds -1 <= x" can open their sections, but only from the margin.
    const bool takes_sign = found.section == LpSection::rows || found.section == LpSection::bounds;
    return next.is_sign() && !(takes_sign && !peek().indented) ? Keyword{} : found;
}

} // namespace dioph::formats
