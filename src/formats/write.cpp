#include "formats/write.hpp"

#include <utility>

#include "formats/number.hpp"
#include "formats/text.hpp"
#include "formats/writers.hpp"

namespace dioph {
namespace formats {

Sink &Sink::operator<<(std::string_view text) {
    budget.spend(20 + text.size());
    const size_t size = text_.size() + text.size();
    if (size > text_.capacity()) require_room(budget.sizes, 2, 8 * static_cast<double>(size), "the text of the model");
    text_ += text;
    return *this;
}

Sink &Sink::tab(size_t column) {
    text_.append(line_length() + 1 < column ? column - 1 - line_length() : 1, ' ');
    return *this;
}

Sink &Sink::end_line() {
    *this << "\n";
    line_start_ = text_.size();
    return *this;
}

std::string Sink::number(const Rational &x) {
    budget.spend_products(4, bits(x));
    std::string text = decimal_text(x);
    if (!warned_ && contains(text, '/')) {
        budget.note(quote(text) +
                    " is written as a quotient to keep it exact; most other programs refuse or misread it");
        warned_ = true;
    }
    return text;
}

} // namespace formats

namespace {

// GLPK refuses a constant in an LP file and CBC drops it, and in MPS readers differ on its sign. All agree on a
// variable that is fixed at 1.
Model with_constant_as_variable(const Model &model, Budget &budget) {
    Model carried{model.variables, {}, model.objectives, model.name};
    carried.rows.reserve(model.rows.size());
    for (const Row &row : model.rows) {
        budget.spend(200 + 100 * row.terms.size());
        carried.rows.push_back(row);
    }
    Objective &objective = carried.objectives.front();
    objective.terms.push_back({carried.variables.size(), std::exchange(objective.constant, 0)});
    carried.variables.push_back({false, Rational(1), Rational(1), "constant"});
    return carried;
}

std::string model_text(const Model &model, Format format, bool ends_with_constant, Budget &budget) {
    formats::WrittenNames names = formats::written_names(model, format, budget);
    if (ends_with_constant) names.hints.push_back("constant " + names.variables.back());
    formats::Sink out(budget);
    for (const std::string &hint : names.hints) {
        (out << (format == Format::lp ? "\\" : "*") << " dioph: " << formats::trimmed(hint)).end_line();
    }
    if (format == Format::lp) {
        formats::write_lp(model, names, out);
    } else {
        formats::write_mps(model, names, format == Format::fixed_mps, out);
    }
    return out.take();
}

} // namespace

std::string write_model(const Model &model, Format format, Budget &budget) {
    if (format == Format::detect) throw Error(Fault::argument, "the format to write must be LP, MPS or fixed MPS");
    if (model.objectives.size() == 1 && sgn(model.objectives.front().constant) != 0) {
        return model_text(with_constant_as_variable(model, budget), format, true, budget);
    }
    return model_text(model, format, false, budget);
}

} // namespace dioph
