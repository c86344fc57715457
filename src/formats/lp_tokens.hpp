// The tokens and keywords of the CPLEX LP format.
#pragma once

#include <array>

#include "formats/source.hpp"

namespace dioph::formats {

enum class TokenKind { name, number, plus, minus, times, less, greater, equal, colon, end_of_file };

struct Token {
    TokenKind kind = TokenKind::end_of_file;
    std::string_view text{};
    bool starts_line = false;
    bool indented = false;

    bool is_sign() const { return kind == TokenKind::plus || kind == TokenKind::minus; }
    bool is_relation() const {
        return kind == TokenKind::less || kind == TokenKind::greater || kind == TokenKind::equal;
    }
};

enum class LpSection { none, minimize, maximize, rows, cuts, bounds, general, binary, semi, sos, nonlinear, end };

struct Keyword {
    LpSection section = LpSection::none;
    size_t tokens = 0;
};

class LpTokens {
  public:
    explicit LpTokens(Source &source);

    // The next token, or one of the three after it.
    const Token &peek(size_t ahead = 0);
    Token take();
    void drop(size_t count);
    // The keyword that the next tokens spell, unless what follows shows them to be a name.
    Keyword keyword();
    // The text of the comments that writers use for the model's name and the objective's constant, or empty.
    std::string_view model_name() const { return model_name_; }
    std::string_view constant_comment() const { return constant_; }

  private:
    Token scan();
    bool skip_blanks();
    void skip_comment();
    bool is_word(size_t ahead, std::string_view word);
    Keyword spelled_keyword();

    Source &source_;
    std::string_view rest_, model_name_, constant_;
    std::array<Token, 4> ahead_;
    size_t first_ = 0, count_ = 0;
};

// The section that a word names by itself.
LpSection section_named(std::string_view word);

} // namespace dioph::formats
