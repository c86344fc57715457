#include "formats/hints.hpp"

#include <charconv>
#include <unordered_map>

#include "formats/text.hpp"

namespace dioph::formats {
namespace {

using NameMap = std::unordered_map<std::string_view, std::string_view>;

struct Hints {
    NameMap variables{}, rows{}, objectives{}, ranges{};
    std::string_view model{}, constant{};
    bool zero_objective = false;
};

std::string unescaped_name(std::string_view text) {
    std::string name;
    for (size_t i = 0; i < text.size(); ++i) {
        unsigned char byte = 0;
        const char *digits = text.data() + i + 1;
        const bool is_escape = text[i] == '%' && i + 2 < text.size() &&
                               std::from_chars(digits, digits + 2, byte, 16).ptr == digits + 2 && byte != 0;
        name += is_escape ? static_cast<char>(byte) : text[i];
        if (is_escape) i += 2;
    }
    return name;
}

Hints leading_hints(Source &source) {
    Hints hints;
    for (std::string_view rest = source.text(); !rest.empty();) {
        std::string_view line = trimmed(take_line(rest));
        source.budget.spend(100 + line.size());
        if (line.empty()) continue;
        if (line.front() != '\\' && line.front() != '*') break;
        line.remove_prefix(1);
        if (take_word(line) != "dioph:") continue;
        source.hold(line, 100);
        const std::string_view kind = take_word(line), first = take_word(line), second = take_word(line);
        if (kind == "variable") hints.variables[first] = second;
        if (kind == "row") hints.rows[first] = second;
        if (kind == "objective") hints.objectives[first] = second;
        if (kind == "range") hints.ranges[first] = second;
        if (kind == "model") hints.model = first;
        if (kind == "constant") hints.constant = first;
        if (kind == "zero-objective") hints.zero_objective = true;
    }
    return hints;
}

bool are_sides_of_one(const Row &lower, const Row &upper, const NameMap &ranges) {
    const auto found = ranges.find(lower.name);
    const auto same = [](const Term &a, const Term &b) { return a.column == b.column && a.value == b.value; };
    return found != ranges.end() && found->second == upper.name && !lower.upper && !upper.lower &&
           std::equal(lower.terms.begin(), lower.terms.end(), upper.terms.begin(), upper.terms.end(), same);
}

void join_ranges(std::vector<Row> &rows, const NameMap &ranges, Budget &budget) {
    size_t kept = 0;
    for (size_t i = 0; i < rows.size(); ++i) {
        budget.spend(100 + 20 * rows[i].terms.size());
        if (kept > 0 && are_sides_of_one(rows[kept - 1], rows[i], ranges)) {
            rows[kept - 1].upper = std::move(rows[i].upper);
        } else if (kept++ != i) {
            rows[kept - 1] = std::move(rows[i]);
        }
    }
    rows.resize(kept);
}

void fold_constant(Model &model, std::string_view name) {
    if (model.variables.empty()) return;
    const Variable &last = model.variables.back();
    const auto ends_with_it = [&](const auto &form) {
        return !form.terms.empty() && form.terms.back().column + 1 == model.variables.size();
    };
    if (last.name != name || last.lower != Rational(1) || last.upper != Rational(1)) return;
    if (std::any_of(model.rows.begin(), model.rows.end(), ends_with_it)) return;
    for (Objective &objective : model.objectives) {
        if (!ends_with_it(objective)) continue;
        objective.constant += objective.terms.back().value;
        objective.terms.pop_back();
    }
    model.variables.pop_back();
}

// Each hint is used once, so that the names are no longer in all than the file.
template <class Item>
void restore_names(std::vector<Item> &items, NameMap &originals, Budget &budget) {
    for (size_t i = 0; i < items.size() && !originals.empty(); ++i) {
        budget.spend(100);
        if (const auto hint = originals.extract(items[i].name)) items[i].name = unescaped_name(hint.mapped());
    }
}

} // namespace

std::string escaped_name(std::string_view name) {
    std::string text;
    for (const char c : name) {
        const auto byte = static_cast<unsigned char>(c);
        if (byte > ' ' && byte < 0x7F && c != '%' && c != '\\') {
            text += c;
        } else {
            text += {'%', "0123456789ABCDEF"[byte >> 4], "0123456789ABCDEF"[byte & 15]};
        }
    }
    return text;
}

void apply_hints(Source &source, Model &model) {
    Hints hints = leading_hints(source);
    fold_constant(model, hints.constant);
    if (has_zero_objective(model) && !hints.zero_objective) model.objectives.clear();
    if (!hints.ranges.empty()) join_ranges(model.rows, hints.ranges, source.budget);
    restore_names(model.variables, hints.variables, source.budget);
    restore_names(model.rows, hints.rows, source.budget);
    restore_names(model.objectives, hints.objectives, source.budget);
    if (!hints.model.empty()) model.name = unescaped_name(hints.model);
}

} // namespace dioph::formats
