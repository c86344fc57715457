#include "formats/write.hpp"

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

std::string write_model(const Model &model, Format format, Budget &budget) {
    if (format == Format::detect) throw Error(Fault::argument, "the format to write must be LP, MPS or fixed MPS");
    const formats::WrittenNames names = formats::written_names(model, format, budget);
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

} // namespace dioph
