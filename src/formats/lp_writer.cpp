// The CPLEX LP format, in the part of it that all common readers share.
#include <utility>

#include "formats/writers.hpp"

namespace dioph::formats {
namespace {

bool is_binary(const Variable &v) { return v.integer && v.lower && *v.lower == 0 && v.upper && *v.upper == 1; }

// A reader numbers the variables as it meets them. Whether the objectives and rows name them all, and in order.
bool names_all_in_order(const Model &model) {
    size_t seen = 0;
    bool in_order = true;
    const auto meet = [&](const Terms &terms) {
        for (const Term &term : terms) {
            in_order = in_order && term.column <= seen;
            if (term.column == seen) ++seen;
        }
    };
    for (const Objective &objective : model.objectives) meet(objective.terms);
    for (const Row &row : model.rows) meet(row.terms);
    return in_order && seen == model.variables.size();
}

class LpWriter {
  public:
    LpWriter(const Model &model, const WrittenNames &names, Sink &out) : model_(model), names_(names), out_(out) {}

    void write() {
        if (!names_.model.empty()) (out_ << "\\Problem name: " << names_.model).end_line();
        write_objectives();
        (out_ << "Subject To").end_line();
        for (size_t i = 0; i < model_.rows.size(); ++i) write_row(i);
        write_bounds();
        write_integers("General", false);
        write_integers("Binary", true);
        (out_ << "End").end_line();
    }

  private:
    // Some readers have a short limit on lines.
    void wrap() {
        constexpr size_t usual_width = 90;
        if (out_.line_length() > usual_width) out_.end_line() << "  ";
    }

    void write_term(const Rational &value, size_t column, bool first) {
        if (!first) wrap();
        out_ << (sgn(value) < 0 ? " - " : first ? " " : " + ");
        if (abs(value) != 1) out_ << out_.number(abs(value)) << " ";
        out_ << names_.variables[column];
    }

    void write_terms(const Terms &terms) {
        if (terms.empty()) out_ << " 0" << (model_.variables.empty() ? "" : " " + names_.variables.front());
        for (const Term &term : terms) write_term(term.value, term.column, &term == &terms.front());
    }

    void write_with_zeros(const Terms &terms) {
        const Rational zero;
        auto next = terms.begin();
        for (size_t j = 0; j < model_.variables.size(); ++j) {
            write_term(next != terms.end() && next->column == j ? (next++)->value : zero, j, j == 0);
        }
    }

    void write_objectives() {
        const Objective none;
        const size_t count = names_.objectives.size();
        const bool maximize = !model_.objectives.empty() && model_.objectives.front().maximize;
        (out_ << (maximize ? "Maximize" : "Minimize") << (count > 1 ? " multi-objectives" : "")).end_line();
        for (size_t k = 0; k < count; ++k) {
            const Objective &objective = model_.objectives.empty() ? none : model_.objectives[k];
            out_ << " " << names_.objectives[k] << ":";
            if (count > 1) {
                out_ << " Priority=" << std::to_string(count - k)
                     << " Weight=" << (objective.maximize == maximize ? "1" : "-1");
                (out_ << " AbsTol=0 RelTol=0").end_line() << "  ";
            }
            k == 0 && !names_all_in_order(model_) ? write_with_zeros(objective.terms) : write_terms(objective.terms);
            const int sign = sgn(objective.constant);
            if (sign != 0) out_ << (sign < 0 ? " - " : " + ") << out_.number(abs(objective.constant));
            out_.end_line();
        }
    }

    void write_relation(const std::string &name, const Terms &terms, const char *relation, const Bound &side) {
        out_ << " " << name << ":";
        write_terms(terms);
        (out_ << relation << (side ? out_.number(*side) : "-inf")).end_line();
    }

    void write_row(size_t i) {
        const Row &row = model_.rows[i];
        if (row.upper && !row.lower) return write_relation(names_.rows[i], row.terms, " <= ", row.upper);
        write_relation(names_.rows[i], row.terms, row.is_equality() ? " = " : " >= ", row.lower);
        if (!names_.upper_rows[i].empty()) write_relation(names_.upper_rows[i], row.terms, " <= ", row.upper);
    }

    void write_bounds() {
        bool opened = false;
        for (size_t j = 0; j < model_.variables.size(); ++j) {
            const Variable &v = model_.variables[j];
            const std::string &name = names_.variables[j];
            if (is_binary(v) || (v.lower && *v.lower == 0 && !v.upper)) continue;
            if (!std::exchange(opened, true)) (out_ << "Bounds").end_line();
            if (!v.upper) {
                out_ << " " << name << (v.lower ? " >= " + out_.number(*v.lower) : " free");
            } else if (v.lower && *v.lower == *v.upper) {
                out_ << " " << name << " = " << out_.number(*v.upper);
            } else {
                out_ << " " << (v.lower ? out_.number(*v.lower) : "-inf") << " <= " << name
                     << " <= " << out_.number(*v.upper);
            }
            out_.end_line();
        }
    }

    void write_integers(const char *title, bool binary) {
        bool opened = false;
        for (size_t j = 0; j < model_.variables.size(); ++j) {
            if (!model_.variables[j].integer || is_binary(model_.variables[j]) != binary) continue;
            if (!std::exchange(opened, true)) (out_ << title).end_line();
            wrap();
            out_ << " " << names_.variables[j];
        }
        if (opened) out_.end_line();
    }

    const Model &model_;
    const WrittenNames &names_;
    Sink &out_;
};

} // namespace

void write_lp(const Model &model, const WrittenNames &names, Sink &out) { LpWriter(model, names, out).write(); }

} // namespace dioph::formats
