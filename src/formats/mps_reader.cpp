// The MPS format. Free and fixed form differ only in how a line becomes fields.
#include "formats/builder.hpp"
#include "formats/mps_lines.hpp"
#include "formats/readers.hpp"
#include "formats/text.hpp"

namespace dioph::formats {
namespace {

// A line of the ROWS section. An N row that is dropped has neither a row nor an objective.
struct MpsRow {
    char type = 'n';
    Row *row = nullptr;
    Objective *objective = nullptr;
    std::optional<Extended> side{}, range{};
};

// The RHS, RANGES and BOUNDS sections may each hold several named vectors, of which the first counts.
struct VectorChoice {
    std::string_view first{};
    bool counts = true;
};

class MpsReader {
  public:
    MpsReader(Source &source, bool fixed) : source_(source), builder_(source), fixed_(fixed) {}

    Model read() {
        std::string_view rest = source_.text();
        while (section_ != MpsSection::end) {
            if (rest.empty()) source_.refuse(rest, "expected 'ENDATA', found the end of the file: it is cut off");
            read_line(take_line(rest));
        }
        refuse_more_sections(rest);
        if (!objective_name_.empty() && !has_objective_) source_.expected("the name of an N row", objective_name_);
        for (MpsRow &row : rows_) set_sides(row);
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
                objective_name_ = content;
                return;
            case MpsSection::rows:
            case MpsSection::more_rows:
                return read_row(split(line, true));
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
        if (section_ == MpsSection::objective_name) objective_name_ = header.rest;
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
            if (!row_index_.contains(word) && !builder_.find_variable(word)) fields.cut(i);
        }
        return fields;
    }

    void require_end(const Fields &fields, size_t size) {
        if (fields.size > size) source_.expected("the end of the line", fields[size]);
    }

    // "N name priority weight abstol reltol" is one of several objectives, as CPLEX and Gurobi write them.
    Objective *read_objective(const Fields &fields) {
        const bool is_ranked = fields.size == 6;
        if (!is_ranked) require_end(fields, 2);
        if (!is_ranked && (has_objective_ || (!objective_name_.empty() && fields[1] != objective_name_))) {
            source_.warn(fields[1], "an N row that is not the objective is dropped");
            return nullptr;
        }
        has_objective_ = true;
        RankedObjective &ranked = builder_.add_objective(fields[1], fields[1]);
        if (is_ranked) {
            ranked.priority = source_.number(fields[2]);
            ranked.weight = source_.number(fields[3]);
            for (const size_t i : {4, 5}) builder_.require_no_tolerance(source_.number(fields[i]), fields[i]);
        }
        return &ranked.objective;
    }

    void read_row(const Fields &fields) {
        if (!is_one_of(fields[0], {"N", "L", "G", "E"})) source_.expected("a row type: N, L, G or E", fields[0]);
        const std::string_view name = fields[1];
        if (name.empty()) source_.expected("the name of the row", name);
        source_.hold(name, 400);
        MpsRow &row = rows_.emplace_back();
        row.type = lower_case(fields[0].front());
        if (row.type == 'n') {
            row.objective = read_objective(fields);
        } else {
            require_end(fields, 2);
            row.row = &builder_.add_row(name, name);
        }
        if (!row_index_.emplace(name, &row).second) source_.expected("a row name that is not in use", name);
    }

    MpsRow &row_named(std::string_view name) {
        const auto found = row_index_.find(name);
        if (found == row_index_.end()) source_.expected("a name from the ROWS section", name);
        return *found->second;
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
            const MpsRow &row = row_named(fields[i]);
            Rational value = source_.number(fields[i + 1]);
            if (row.row != nullptr)
                builder_.add_term(row.row->terms, fields[i], column_, std::move(value));
            else if (row.objective != nullptr)
                builder_.add_term(row.objective->terms, fields[i], column_, std::move(value));
        }
        require_end(fields, 5);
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
        if (!fixed_ && fields.size % 2 == 0 && row_index_.contains(fields[0])) fields.insert_blank(0);
        const bool counts = vector_counts(fields[0]);
        for (size_t i = 1; i == 1 || (i == 3 && fields.size > 3); i += 2) {
            MpsRow &row = row_named(fields[i]);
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
        require_end(fields, 5);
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
        require_end(fields, 4);
        if (!vector_counts(fields[1])) return;
        if (is_one_of(type, {"LO", "LI", "FX"})) builder_.set_lower(*column, value);
        if (is_one_of(type, {"UP", "UI", "FX"})) builder_.set_upper(*column, value);
        if (is_one_of(type, {"MI", "FR"})) builder_.set_lower(*column, {0, -1, type});
        if (is_one_of(type, {"PL", "FR"})) builder_.set_upper(*column, {0, 1, type});
        if (is_one_of(type, {"LI", "UI"})) builder_.make_integer(*column);
        if (same_word(type, "BV")) builder_.make_binary(*column, fields[2]);
    }

    // A range R gives [b - |R|, b] for an L row, [b, b + |R|] for a G row, and b to b + R for an E row.
    void set_sides(MpsRow &read) {
        source_.budget.spend(200);
        const Extended side = read.side.value_or(Extended());
        if (read.objective != nullptr && sgn(side.value) != 0) {
            source_.warn(side.text, "the objective's constant is minus this right-hand side; readers differ");
            read.objective->constant = -side.value;
        }
        if (read.row == nullptr) return;
        Row &row = *read.row;
        if (read.type != 'l') row.lower = builder_.lower_of(side);
        if (read.type != 'g') row.upper = builder_.upper_of(side);
        if (!read.range) return;
        const Extended &range = *read.range;
        if (side.infinity != 0) source_.expected("a finite right-hand side for a row with a range", side.text);
        const bool upward = read.type == 'g' || (read.type == 'e' && (range.infinity > 0 || sgn(range.value) > 0));
        const Rational width = upward ? Rational(abs(range.value)) : Rational(-abs(range.value));
        (upward ? row.upper : row.lower) = range.infinity != 0 ? Bound() : Bound(side.value + width);
    }

    Source &source_;
    Builder builder_;
    const bool fixed_;
    MpsSection section_ = MpsSection::none;
    std::string_view header_, name_, objective_name_, sense_comment_, column_name_;
    const char *feature_ = nullptr;
    std::optional<bool> maximize_;
    bool has_objective_ = false, integer_ = false;
    size_t column_ = 0;
    VectorChoice choice_;
    std::deque<MpsRow> rows_;
    std::unordered_map<std::string_view, MpsRow *> row_index_;
};

} // namespace

Model read_mps(Source &source, bool fixed) { return MpsReader(source, fixed).read(); }

} // namespace dioph::formats
