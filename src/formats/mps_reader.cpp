// The MPS format. Free and fixed form differ only in how a line becomes fields.
#include "formats/mps_rows.hpp"
#include "formats/readers.hpp"
#include "formats/text.hpp"

namespace dioph::formats {
namespace {

// The RHS, RANGES and BOUNDS sections may each hold several named vectors, of which the first counts.
struct VectorChoice {
    std::string_view first{};
    bool counts = true;
};

class MpsReader {
  public:
    MpsReader(Source &source, bool fixed) : source_(source), builder_(source), rows_(source, builder_), fixed_(fixed) {}

    Model read() {
        std::string_view rest = source_.text();
        while (section_ != MpsSection::end) {
            if (rest.empty()) source_.refuse(rest, "expected 'ENDATA', found the end of the file: it is cut off");
            read_line(take_line(rest));
        }
        refuse_more_sections(rest);
        rows_.finish();
        if (!maximize_ && !sense_comment_.empty()) {
            source_.warn(sense_comment_, "the objective is maximised, as PuLP means by this comment; readers differ");
        }
        Model model = builder_.finish(maximize_.value_or(!sense_comment_.empty()));
        model.name = name_;
        return model;
    }

  private:
    // CPLEX once put a quadratic part after ENDATA, as a second file.
    void refuse_more_sections(std::string_view rest) {
        while (!rest.empty()) {
            const std::string_view line = trimmed(take_line(rest));
            source_.budget.spend(50 + line.size());
            if (line.empty() || line.front() == '*') continue;
            const MpsHeader header = mps_header(line, MpsSection::end);
            if (header.feature != nullptr) source_.unsupported(line, header.feature);
            source_.warn(line, "text after ENDATA is ignored");
        }
    }

    void read_line(std::string_view line) {
        source_.budget.spend(100 + line.size());
        const std::string_view content = trimmed(line);
        if (same_word(content, "*SENSE:Maximize")) sense_comment_ = content;
        const bool is_comment = line.starts_with('*') || content.starts_with("* ") || content == "*";
        if (content.empty() || is_comment) return;
        if (const MpsHeader header = mps_header(line, section_); header.section != MpsSection::none) {
            return open_section(header, content);
        }
        switch (section_) {
            case MpsSection::sense:
                return read_sense(content);
            case MpsSection::objective_name:
                return rows_.choose_objective(content);
            case MpsSection::rows:
            case MpsSection::more_rows:
                return rows_.read_line(split(line, true));
            case MpsSection::columns:
                return read_column(line);
            case MpsSection::sides:
            case MpsSection::ranges:
                return read_sides(split(line, false));
            case MpsSection::bounds:
                return read_bound(split(line, true));
            case MpsSection::refused:
                source_.unsupported(header_, feature_);
            default:
                source_.expected("a section of an MPS file, such as NAME or ROWS", content);
        }
    }

    void open_section(const MpsHeader &header, std::string_view line) {
        if (section_ == MpsSection::sense && !maximize_) source_.expected("MAX or MIN", line);
        section_ = header.section;
        header_ = line;
        feature_ = header.feature;
        choice_ = {};
        if (section_ == MpsSection::name) name_ = header.rest;
        if (section_ == MpsSection::objective_name) rows_.choose_objective(header.rest);
        if (section_ == MpsSection::sense && !header.rest.empty()) read_sense(header.rest);
        if (same_word(line, "USERCUTS")) source_.warn(line, "user cuts are read as constraints");
    }

    void read_sense(std::string_view word) {
        maximize_ = is_one_of(word, {"max", "maximize", "maximise"});
        if (!*maximize_ && !is_one_of(word, {"min", "minimize", "minimise"})) source_.expected("MAX or MIN", word);
    }

    // A comment after the data starts with $ or *, where no name that is known does.
    Fields split(std::string_view line, bool has_type) {
        if (fixed_) return fixed_fields(line, has_type, source_);
        Fields fields = free_fields(line);
        for (size_t i = 2; i < fields.size; ++i) {
            const std::string_view word = fields[i];
            if (word.front() != '$' && word.front() != '*') continue;
            if (!rows_.has(word) && !builder_.find_variable(word)) fields.cut(i);
        }
        return fields;
    }

    // Writers put the words of a marker in various columns.
    bool read_marker(std::string_view line) {
        if (!contains(line, '\'')) return false;
        const Fields words = free_fields(line);
        for (size_t i = 0; i + 1 < words.size; ++i) {
            if (!same_word(words[i], "'MARKER'")) continue;
            const std::string_view kind = words[i + 1];
            if (is_one_of(kind, {"'SOSORG'", "'SOSEND'"})) source_.unsupported(kind, "SOS constraints");
            if (!is_one_of(kind, {"'INTORG'", "'INTEND'"})) source_.expected("'INTORG' or 'INTEND'", kind);
            integer_ = same_word(kind, "'INTORG'");
            return true;
        }
        return false;
    }

    void read_column(std::string_view line) {
        if (read_marker(line)) return;
        const Fields fields = split(line, false);
        if (fields[0].empty() && column_name_.empty()) source_.expected("the name of a column", fields[0]);
        if (!fields[0].empty() && fields[0] != column_name_) {
            column_name_ = fields[0];
            column_ = builder_.variable(column_name_);
        }
        if (integer_) builder_.make_binary_by_default(column_, column_name_);
        for (size_t i = 1; i == 1 || (i == 3 && fields.size > 3); i += 2) {
            const MpsRow &row = rows_.named(fields[i]);
            Rational value = source_.number(fields[i + 1]);
            if (row.row != nullptr)
                builder_.add_term(row.row->terms, fields[i], column_, std::move(value));
            else if (row.objective != nullptr)
                builder_.add_term(row.objective->terms, fields[i], column_, std::move(value));
        }
        fields.require_at_most(5, source_);
    }

    // A blank name continues the vector of the line before.
    bool vector_counts(std::string_view name) {
        if (name.empty()) return choice_.counts;
        if (choice_.first.empty()) choice_.first = name;
        choice_.counts = same_word(name, choice_.first);
        if (!choice_.counts) source_.warn(name, "only the first vector of a section is read; readers differ");
        return choice_.counts;
    }

    void read_sides(Fields fields) {
        if (!fixed_ && fields.size % 2 == 0 && rows_.has(fields[0])) fields.insert_blank(0);
        const bool counts = vector_counts(fields[0]);
        for (size_t i = 1; i == 1 || (i == 3 && fields.size > 3); i += 2) {
            MpsRow &row = rows_.named(fields[i]);
            const std::string_view word = fields[i + 1];
            Extended value =
                row.objective != nullptr ? Extended{source_.number(word), 0, word} : source_.extended(word);
            if (!counts) continue;
            std::optional<Extended> &entry = section_ == MpsSection::sides ? row.side : row.range;
            if (entry && (entry->value != value.value || entry->infinity != value.infinity)) {
                source_.expected("one value for the row " + quote(fields[i]) + " in this section", word);
            }
            entry = std::move(value);
        }
        fields.require_at_most(5, source_);
    }

    void read_bound(Fields fields) {
        const std::string_view type = fields[0];
        if (is_one_of(type, {"SC", "SI"})) source_.unsupported(type, "semi-continuous variables");
        const bool has_value = is_one_of(type, {"UP", "LO", "FX", "LI", "UI"});
        if (!has_value && !is_one_of(type, {"FR", "MI", "PL", "BV"})) {
            source_.expected("a bound type: UP, LO, FX, FR, MI, PL, BV, LI or UI", type);
        }
        const bool lacks_vector = fields.size == 2 || (fields.size == 3 && builder_.find_variable(fields[1]) &&
                                                       (has_value || !builder_.find_variable(fields[2])));
        if (!fixed_ && lacks_vector) fields.insert_blank(1);
        const auto column = builder_.find_variable(fields[2]);
        if (!column) source_.expected("a name from the COLUMNS section", fields[2]);
        const Extended value = has_value || fields.size > 3 ? source_.extended(fields[3]) : Extended();
        fields.require_at_most(4, source_);
        if (!vector_counts(fields[1])) return;
        if (is_one_of(type, {"LO", "LI", "FX"})) builder_.set_lower(*column, value);
        if (is_one_of(type, {"UP", "UI", "FX"})) builder_.set_upper(*column, value);
        if (is_one_of(type, {"MI", "FR"})) builder_.set_lower(*column, {0, -1, type});
        if (is_one_of(type, {"PL", "FR"})) builder_.set_upper(*column, {0, 1, type});
        if (is_one_of(type, {"LI", "UI"})) builder_.make_integer(*column);
        if (same_word(type, "BV")) builder_.make_binary(*column, fields[2]);
    }

    Source &source_;
    Builder builder_;
    MpsRows rows_;
    const bool fixed_;
    MpsSection section_ = MpsSection::none;
    std::string_view header_, name_, sense_comment_, column_name_;
    const char *feature_ = nullptr;
    std::optional<bool> maximize_;
    bool integer_ = false;
    size_t column_ = 0;
    VectorChoice choice_;
};

} // namespace

Model read_mps(Source &source, bool fixed) { return MpsReader(source, fixed).read(); }

} // namespace dioph::formats
