// The MPS format. Both forms are laid out in the fixed columns, with one entry on a line, so that a name or a number
// that is too long for its field runs on and leaves a valid free file.
#include <utility>

#include "formats/text.hpp"
#include "formats/writers.hpp"

namespace dioph::formats {
namespace {

class MpsWriter {
  public:
    MpsWriter(const Model &model, const WrittenNames &names, bool fixed, Sink &out)
        : model_(model), names_(names), warn_of_width_(fixed), out_(out) {}

    void write() {
        out_ << "NAME";
        if (!names_.model.empty()) out_.tab(15) << names_.model;
        out_.end_line();
        if (!model_.objectives.empty() && model_.objectives.front().maximize) {
            ((out_ << "OBJSENSE").end_line() << "    MAX").end_line();
            out_.budget.note(
                "MPS maximises by OBJSENSE, which GLPK 5.0 refuses and CBC 2.10 ignores; both read it in LP");
        }
        write_rows();
        write_columns();
        write_sides();
        write_ranges();
        section_ = "BOUNDS";
        for (size_t j = 0; j < model_.variables.size(); ++j) write_bounds(model_.variables[j], names_.variables[j]);
        (out_ << "ENDATA").end_line();
    }

  private:
    struct Entry {
        const std::string *row;
        const Rational *value;
    };

    // The header of a section waits for its first line.
    void start_line(const char *type, std::string_view name) {
        if (section_ != nullptr) (out_ << std::exchange(section_, nullptr)).end_line();
        (out_ << " " << type).tab(5) << name;
    }

    void write_line(const char *type, std::string_view first, std::string_view second, std::string_view value = {}) {
        constexpr size_t field_width = 12;
        start_line(type, first);
        if (!second.empty()) out_.tab(15) << second;
        if (!value.empty()) out_.tab(25) << value;
        out_.end_line();
        if (value.size() > field_width && std::exchange(warn_of_width_, false)) {
            out_.budget.note(quote(value) +
                             " runs past its field to stay exact; other programs must read the file as free MPS");
        }
    }

    void write_rows() {
        (out_ << "ROWS").end_line();
        const size_t count = names_.objectives.size();
        for (size_t k = 0; k < count; ++k) {
            start_line("N", names_.objectives[k]);
            if (count > 1) {
                out_.tab(15) << std::to_string(count - k);
                out_.tab(25) << (model_.objectives[k].maximize == model_.objectives.front().maximize ? "1" : "-1");
                (out_.tab(40) << "0").tab(50) << "0";
            }
            out_.end_line();
        }
        for (size_t i = 0; i < model_.rows.size(); ++i) {
            const Row &row = model_.rows[i];
            write_line(row.is_equality() ? "E" : row.upper && !row.lower ? "L" : "G", names_.rows[i], {});
            if (!names_.upper_rows[i].empty()) write_line("L", names_.upper_rows[i], {});
        }
    }

    std::vector<std::vector<Entry>> entries_by_column() const {
        std::vector<std::vector<Entry>> columns(model_.variables.size());
        const auto add = [&](const std::string &name, const Terms &terms) {
            out_.budget.spend(20 + 20 * terms.size());
            for (const Term &term : terms) columns[term.column].push_back({&name, &term.value});
        };
        for (size_t k = 0; k < model_.objectives.size(); ++k) add(names_.objectives[k], model_.objectives[k].terms);
        for (size_t i = 0; i < model_.rows.size(); ++i) {
            add(names_.rows[i], model_.rows[i].terms);
            if (!names_.upper_rows[i].empty()) add(names_.upper_rows[i], model_.rows[i].terms);
        }
        return columns;
    }

    void write_marker(bool integer) {
        start_line("", "MARKER");
        ((out_.tab(15) << "'MARKER'").tab(40) << (integer ? "'INTORG'" : "'INTEND'")).end_line();
    }

    void write_columns() {
        (out_ << "COLUMNS").end_line();
        const auto columns = entries_by_column();
        bool integer = false;
        for (size_t j = 0; j < columns.size(); ++j) {
            if (model_.variables[j].integer != integer) write_marker(!integer);
            integer = model_.variables[j].integer;
            if (columns[j].empty()) write_line("", names_.variables[j], names_.objectives.front(), "0");
            for (const Entry &entry : columns[j])
                write_line("", names_.variables[j], *entry.row, out_.number(*entry.value));
        }
        if (integer) write_marker(false);
    }

    void write_side(const std::string &row, const Rational &side) {
        if (sgn(side) != 0) write_line("", "RHS", row, out_.number(side));
    }

    void write_sides() {
        (out_ << "RHS").end_line();
        for (size_t k = 0; k < model_.objectives.size(); ++k)
            write_side(names_.objectives[k], -model_.objectives[k].constant);
        for (size_t i = 0; i < model_.rows.size(); ++i) {
            const Row &row = model_.rows[i];
            if (row.lower || row.upper) {
                write_side(names_.rows[i], row.lower ? *row.lower : *row.upper);
            } else {
                write_line("", "RHS", names_.rows[i], "-inf");
            }
            if (!names_.upper_rows[i].empty()) write_side(names_.upper_rows[i], *row.upper);
        }
    }

    void write_ranges() {
        section_ = "RANGES";
        for (size_t i = 0; i < model_.rows.size(); ++i) {
            const Row &row = model_.rows[i];
            if (!row.lower || !row.upper || *row.lower >= *row.upper) continue;
            write_line("", "RNG", names_.rows[i], out_.number(*row.upper - *row.lower));
        }
    }

    // No disputed default is relied on: an integer column always has its upper bound, and a negative upper bound is
    // followed by the lower one.
    void write_bounds(const Variable &v, const std::string &name) {
        if (v.lower && v.upper && *v.lower == *v.upper) return write_line("FX", "BND", name, out_.number(*v.lower));
        if (!v.lower) write_line(v.upper ? "MI" : "FR", "BND", name);
        if (v.upper) write_line("UP", "BND", name, out_.number(*v.upper));
        if (!v.lower) return;
        if (!v.upper && v.integer) write_line("PL", "BND", name);
        if (sgn(*v.lower) != 0 || (v.upper && sgn(*v.upper) < 0)) write_line("LO", "BND", name, out_.number(*v.lower));
    }

    const Model &model_;
    const WrittenNames &names_;
    bool warn_of_width_;
    Sink &out_;
    const char *section_ = nullptr;
};

} // namespace

void write_mps(const Model &model, const WrittenNames &names, bool fixed, Sink &out) {
    MpsWriter(model, names, fixed, out).write();
}

} // namespace dioph::formats
