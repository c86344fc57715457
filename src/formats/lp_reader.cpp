// The sections of an LP file, by recursive descent. Line ends matter only where the format is otherwise ambiguous.
#include "formats/lp_phrases.hpp"
#include "formats/readers.hpp"
#include "formats/text.hpp"

namespace dioph::formats {
namespace {

TokenKind mirrored(TokenKind relation) {
    return relation == TokenKind::less      ? TokenKind::greater
           : relation == TokenKind::greater ? TokenKind::less
                                            : relation;
}

class LpReader : LpPhrases {
  public:
    explicit LpReader(Source &source) : LpPhrases(source) {}

    Model read() {
        const LpSection sense = section_named(tokens_.peek().text);
        const bool has_sense = sense == LpSection::minimize || sense == LpSection::maximize;
        if (!has_sense && tokens_.keyword().section != LpSection::rows) {
            source_.expected("'Minimize' or 'Maximize' at the start of an LP file", tokens_.peek().text);
        }
        if (has_sense) read_objectives();
        while (read_section()) {
        }
        Model model = builder_.finish(sense == LpSection::maximize);
        model.name = tokens_.model_name();
        if (const std::string_view constant = tokens_.constant_comment(); !constant.empty() && has_sense) {
            source_.warn(constant, "the objective's constant is taken from this comment, where GLPK writes it");
            if (!model.objectives.empty()) model.objectives.front().constant += source_.number(constant);
        }
        return model;
    }

  private:
    // Priority=2 Weight=1 AbsTol=0 RelTol=0, as CPLEX and Gurobi write them.
    void read_ranking(RankedObjective &ranked) {
        while (next_is(TokenKind::name) && next_is(TokenKind::equal, 1)) {
            const std::string_view key = tokens_.take().text;
            tokens_.take();
            const int sign = take_signs() ? -1 : 1;
            const std::string_view word = tokens_.take().text;
            const Rational value = sign * source_.number(word);
            if (same_word(key, "priority")) {
                ranked.priority = value;
            } else if (same_word(key, "weight")) {
                ranked.weight = value;
            } else if (is_one_of(key, {"abstol", "reltol"})) {
                builder_.require_no_tolerance(value, word);
            } else {
                source_.expected("Priority, Weight, AbsTol or RelTol", key);
            }
        }
    }

    void read_objectives() {
        tokens_.take();
        if (next_is(TokenKind::colon)) tokens_.take();
        const bool several = same_word(tokens_.peek().text, "multi") && next_is(TokenKind::minus, 1) &&
                             is_one_of(tokens_.peek(2).text, {"objective", "objectives"});
        if (several) tokens_.drop(3);
        do {
            const std::string_view at = tokens_.peek().text;
            const std::string_view label = at_section_end() ? std::string_view() : take_label();
            RankedObjective &ranked = builder_.add_objective(label, at);
            if (several) read_ranking(ranked);
            const bool is_name = !label.empty() && !tokens_.peek().starts_line && tokens_.keyword().tokens < 2;
            if (at_label() || (at_section_end() && !is_name)) continue;
            Expression sum = read_expression();
            ranked.objective.terms = std::move(sum.terms);
            ranked.objective.constant = sum.constant;
        } while (several && at_label() && !at_section_end());
        if (!at_section_end()) source_.expected("'+', '-' or 'Subject To'", tokens_.peek().text);
    }

    // Applies `row relation side`.
    void set_side(Row &row, TokenKind relation, Extended side, const Rational &constant) {
        if (side.infinity == 0 && sgn(constant) != 0) side.value -= constant;
        if (relation != TokenKind::less) row.lower = builder_.lower_of(side);
        if (relation != TokenKind::greater) row.upper = builder_.upper_of(side);
    }

    // Whether the row starts as "1 <= x + y", rather than as "0 <= 1" with no variable at all.
    bool side_comes_first() {
        const size_t at = signs_ahead();
        return is_value(at) && tokens_.peek(at + 1).is_relation();
    }

    void read_row() {
        const std::string_view at = tokens_.peek().text;
        Row &row = builder_.add_row(take_label(), at);
        std::optional<Extended> left;
        TokenKind first = TokenKind::equal;
        if (side_comes_first()) {
            left = take_value("a number");
            first = tokens_.take().kind;
            if (is_value(signs_ahead()) && tokens_.peek(signs_ahead() + 1).starts_line && left->infinity == 0) {
                return set_side(row, first, take_value("a number"), left->value);
            }
        }
        Expression sum = !left && tokens_.peek().is_relation() ? Expression() : read_expression();
        row.terms = std::move(sum.terms);
        if (left) set_side(row, mirrored(first), *left, sum.constant);
        if (left && !tokens_.peek().is_relation() && tokens_.peek().starts_line) return;
        const std::string_view relation_text = tokens_.peek().text;
        const TokenKind relation = take_relation("'+', '-', '<=', '>=' or '='");
        if (left && (relation != first || relation == TokenKind::equal)) {
            source_.expected("both relations of a range to be '<=', or both '>='", relation_text);
        }
        set_side(row, relation, take_value("a number (variables go on the left)"), sum.constant);
        if (!tokens_.peek().starts_line && !at_label() && !at_section_end()) {
            source_.expected("the end of the row after its one number on the right", tokens_.peek().text);
        }
    }

    void set_bound(size_t column, TokenKind relation, const Extended &value) {
        if (relation != TokenKind::less) builder_.set_lower(column, value);
        if (relation != TokenKind::greater) builder_.set_upper(column, value);
    }

    void read_bound() {
        if (next_is(TokenKind::name) && !is_value(0)) {
            const size_t column = take_variable();
            if (same_word(tokens_.peek().text, "free")) {
                const std::string_view at = tokens_.take().text;
                builder_.set_lower(column, {0, -1, at});
                builder_.set_upper(column, {0, 1, at});
            } else {
                const TokenKind relation = take_relation("'<=', '>=', '=' or 'free' in a bound");
                set_bound(column, relation, take_value("a number in a bound"));
            }
        } else {
            const Extended left = take_value("a bound such as '0 <= x <= 1'");
            const TokenKind relation = take_relation("'<=', '>=' or '=' in a bound");
            const size_t column = take_variable();
            set_bound(column, mirrored(relation), left);
            if (tokens_.peek().is_relation()) {
                const Token second = tokens_.take();
                if (second.kind != relation || relation == TokenKind::equal) {
                    source_.expected("both relations of a bound to be '<=', or both '>='", second.text);
                }
                set_bound(column, relation, take_value("a number in a bound"));
            }
        }
    }

    // In a list of names a keyword may be a variable too. It is the keyword only at the margin.
    bool at_list_end() {
        if (!at_section_end()) return false;
        const Token &token = tokens_.peek();
        if (!builder_.find_variable(token.text)) return true;
        if (token.indented) return false;
        source_.warn(token.text, "this is read as a keyword; indent it to mean the variable");
        return true;
    }

    void read_integers(bool binary) {
        while (!at_list_end()) {
            const std::string_view name = tokens_.peek().text;
            if (!builder_.find_variable(name)) source_.warn(name, "this variable is in no objective, row or bound");
            const size_t column = take_variable();
            binary ? builder_.make_binary(column, name) : builder_.make_integer(column);
        }
    }

    // False after the last one.
    bool read_section() {
        const Keyword keyword = tokens_.keyword();
        const std::string_view at = tokens_.peek().text;
        if (next_is(TokenKind::end_of_file))
            source_.refuse(at, "expected 'End', found the end of the file: it is cut off");
        tokens_.drop(keyword.tokens);
        switch (keyword.section) {
            case LpSection::cuts:
                if (!at_section_end()) source_.warn(at, "user cuts are read as constraints");
                [[fallthrough]];
            case LpSection::rows:
                while (!at_section_end()) read_row();
                return true;
            case LpSection::bounds:
                while (!at_section_end()) read_bound();
                return true;
            case LpSection::general:
            case LpSection::binary:
                read_integers(keyword.section == LpSection::binary);
                return true;
            case LpSection::semi:
                if (!at_list_end()) source_.unsupported(at, "semi-continuous variables");
                return true;
            case LpSection::sos:
                if (!at_section_end()) source_.unsupported(at, "SOS constraints");
                return true;
            case LpSection::nonlinear:
                source_.unsupported(at, "general and piecewise-linear constraints");
            case LpSection::end:
                if (!next_is(TokenKind::end_of_file)) source_.expected("nothing after 'End'", tokens_.peek().text);
                return false;
            default:
                source_.expected("'Subject To', 'Bounds', 'General', 'Binary' or 'End'", at);
        }
    }
};

} // namespace

Model read_lp(Source &source) { return LpReader(source).read(); }

} // namespace dioph::formats
