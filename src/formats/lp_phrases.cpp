#include "formats/lp_phrases.hpp"

#include "formats/number.hpp"
#include "formats/text.hpp"

namespace dioph::formats {

std::string_view LpPhrases::take_label() {
    if (!at_label()) return {};
    const std::string_view label = tokens_.take().text;
    tokens_.take();
    return label;
}

bool LpPhrases::take_signs() {
    bool minus = false;
    while (tokens_.peek().is_sign()) minus ^= tokens_.take().kind == TokenKind::minus;
    return minus;
}

TokenKind LpPhrases::take_relation(const char *what) {
    if (!tokens_.peek().is_relation()) source_.expected(what, tokens_.peek().text);
    return tokens_.take().kind;
}

bool LpPhrases::is_value(size_t ahead) {
    return next_is(TokenKind::number, ahead) || is_infinity_word(tokens_.peek(ahead).text);
}

Extended LpPhrases::take_value(const char *what) {
    const bool minus = take_signs();
    if (!is_value(0)) source_.expected(what, tokens_.peek().text);
    Extended read = source_.extended(tokens_.take().text);
    if (minus) {
        read.value = -read.value;
        read.infinity = -read.infinity;
    }
    return read;
}

size_t LpPhrases::take_variable() {
    const Token token = tokens_.take();
    if (token.kind != TokenKind::name) source_.expected("a variable", token.text);
    if (is_infinity_word(token.text) || same_word(token.text, "nan")) {
        source_.expected("a variable or a finite number", token.text);
    }
    if (token.text.ends_with(';')) source_.expected("a variable (an LP file has no semicolons)", token.text);
    const size_t last = token.text.find_last_not_of("0123456789.");
    if (last != std::string_view::npos && last + 1 < token.text.size() && token.text[last] == '/') {
        source_.warn(token.text, "this is one name, not a division; a coefficient such as 1/2 goes first");
    }
    return builder_.variable(token.text);
}

// After a number: whether the next name is its variable rather than the start of something else.
bool LpPhrases::variable_follows() {
    if (next_is(TokenKind::times)) {
        tokens_.take();
        return true;
    }
    if (!next_is(TokenKind::name) || at_label()) return false;
    const Keyword keyword = tokens_.keyword();
    return keyword.section == LpSection::none || (keyword.tokens == 1 && !tokens_.peek().starts_line);
}

void LpPhrases::read_term(Expression &sum) {
    const bool minus = take_signs();
    const Token first = tokens_.peek();
    Rational value = first.kind == TokenKind::number ? source_.number(tokens_.take().text) : Rational(1);
    if (minus) value = -value;
    if (first.kind == TokenKind::number && !variable_follows()) {
        if (has_exponent(first.text) && first.text.find_first_of("+-") == std::string_view::npos) {
            source_.warn(first.text, "this is a constant; a variable such as e1 needs a space before it");
        }
        builder_.add_to(sum.constant, value);
        return;
    }
    const std::string_view name = tokens_.peek().text;
    if (!next_is(TokenKind::name) || at_label()) source_.expected("a coefficient or a variable", name);
    builder_.add_term(sum.terms, name, take_variable(), std::move(value));
    if (next_is(TokenKind::times) && next_is(TokenKind::name, 1)) {
        source_.unsupported(tokens_.peek().text, "quadratic terms");
    }
}

Expression LpPhrases::read_expression() {
    Expression sum;
    do read_term(sum);
    while (tokens_.peek().is_sign());
    return sum;
}

} // namespace dioph::formats
