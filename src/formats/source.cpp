#include "formats/source.hpp"

#include "formats/encoding.hpp"
#include "formats/grouping.hpp"
#include "formats/number.hpp"
#include "formats/text.hpp"

namespace dioph::formats {

Source::Source(std::string_view bytes, const ReadOptions &read_options, Budget &work)
    : options(read_options), budget(work) {
    if (static_cast<int64_t>(bytes.size()) > budget.sizes.input_bytes) {
        throw Error(Fault::too_large, options.name + ": the file is too long: max-input-bytes is " +
                                          std::to_string(budget.sizes.input_bytes));
    }
    decoded_ = decode(bytes, options.name, budget);
    text_ = decoded_ ? std::string_view(*decoded_) : bytes.empty() ? "" : bytes;
    first_note_ = budget.notes.size();
    check_line_lengths();
}

void Source::check_line_lengths() const {
    for (std::string_view rest = text_; static_cast<int64_t>(rest.size()) > budget.sizes.line_bytes;) {
        const std::string_view line = take_line(rest);
        budget.spend(10 + line.size() / 8);
        if (static_cast<int64_t>(line.size()) > budget.sizes.line_bytes) {
            too_large(line, "the line has " + std::to_string(line.size()) + " bytes, and max-line-bytes is " +
                                std::to_string(budget.sizes.line_bytes));
        }
    }
}

void Source::restart() {
    budget.notes.resize(first_note_);
    warned_.clear();
    held_ = 0;
}

std::string Source::place(std::string_view at) const {
    const char *stop = at.data();
    if (stop == end().data() && text_.ends_with('\n')) --stop;
    return options.name + ":" + std::to_string(1 + std::count(text_.data(), stop, '\n')) + ": ";
}

void Source::refuse(std::string_view at, const std::string &message) const {
    throw SyntaxError(place(at) + message, at.data() - text_.data());
}

void Source::expected(const std::string &what, std::string_view found) const {
    const char *nothing = found.data() == end().data() ? "the end of the file" : "nothing";
    refuse(found, "expected " + what + ", found " + (found.empty() ? nothing : quote(found)));
}

void Source::unsupported(std::string_view at, const std::string &feature) const {
    refuse(at, "expected a linear model, found " + quote(at) + ": " + feature + " are not supported");
}

void Source::too_large(std::string_view at, const std::string &message) const {
    throw Error(Fault::too_large, place(at) + message);
}

void Source::warn(std::string_view at, const char *message) {
    if (warned_.insert(message).second) budget.note(place(at) + quote(at) + ": " + message);
}

void Source::hold(std::string_view at, size_t bytes) {
    held_ += static_cast<int64_t>(bytes);
    if (held_ <= budget.sizes.object_bytes) return;
    too_large(at,
              "the content needs too much memory: max-object-bytes is " + std::to_string(budget.sizes.object_bytes));
}

std::optional<Rational> Source::try_number(std::string_view spelling, std::string_view at) {
    try {
        auto value = parse_number(spelling, budget.sizes);
        if (!value) return value;
        // What is allocated, not what is used: 1e9999/1e9999 keeps the room of its parts.
        const size_t limbs = value->get_num_mpz_t()->_mp_alloc + value->get_den_mpz_t()->_mp_alloc;
        budget.spend_products(4, 64 * limbs + 4 * spelling.size());
        hold(at, limbs * sizeof(mp_limb_t));
        return value;
    } catch (const Error &error) {
        if (error.fault() == Fault::syntax) refuse(at, error.what());
        if (held_ > budget.sizes.object_bytes) throw;
        too_large(at, error.what());
    }
}

Rational Source::number(std::string_view spelling, std::string_view at) {
    // Beside a decimal comma a point can only group thousands.
    const bool points_group = options.comma == Comma::decimal && contains(spelling, '.');
    if (auto value = points_group ? std::nullopt : try_number(spelling, at)) return std::move(*value);
    if (const auto plain = without_grouping(spelling, options.comma)) {
        if (auto value = try_number(*plain, at)) return std::move(*value);
    }
    if (points_group) expected("a point only between thousands, as --comma decimal is set", at);
    const std::string readings = grouped_readings(spelling);
    if (readings.empty()) expected("a finite number", at);
    refuse(at, "expected a number without commas or grouped digits, found " + quote(at) + ": " + readings);
}

Extended Source::extended(std::string_view word) {
    const bool has_sign = word.starts_with('-') || word.starts_with('+');
    if (is_infinity_word(word.substr(has_sign ? 1 : 0))) return {0, word.front() == '-' ? -1 : 1, word};
    Extended read{number(word), 0, word};
    if (!options.literal_infinity && bits(read.value) > 64 && has_exponent(word) && abs(read.value) >= power(10, 20)) {
        warn(word,
             "a bound or side of 1e20 or more, typed with an exponent, is read as infinite; "
             "--literal-infinity reads the number");
        read.infinity = sgn(read.value);
    }
    return read;
}

} // namespace dioph::formats
