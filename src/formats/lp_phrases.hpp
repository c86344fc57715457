// The pieces that the sections of an LP file are made of: labels, values, variables and sums.
#pragma once

#include "formats/builder.hpp"
#include "formats/lp_tokens.hpp"

namespace dioph::formats {

struct Expression {
    Terms terms{};
    Rational constant{};
};

// Where a call takes `what`, that is what its error says was expected.
class LpPhrases {
  protected:
    explicit LpPhrases(Source &source) : source_(source), tokens_(source), builder_(source) {}

    bool next_is(TokenKind kind, size_t ahead = 0) { return tokens_.peek(ahead).kind == kind; }
    bool at_label() { return next_is(TokenKind::name) && next_is(TokenKind::colon, 1); }
    bool at_section_end() { return next_is(TokenKind::end_of_file) || tokens_.keyword().section != LpSection::none; }
    size_t signs_ahead() { return tokens_.peek().is_sign() ? 1 : 0; }
    // A number or infinity.
    bool is_value(size_t ahead);

    // Empty if there is none.
    std::string_view take_label();
    // Whether they come to a minus.
    bool take_signs();
    TokenKind take_relation(const char *what);
    Extended take_value(const char *what);
    size_t take_variable();
    Expression read_expression();

    Source &source_;
    LpTokens tokens_;
    Builder builder_;

  private:
    bool variable_follows();
    void read_term(Expression &sum);
};

} // namespace dioph::formats
