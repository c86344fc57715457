#include "formats/names.hpp"

#include <unordered_set>

#include "formats/hints.hpp"
#include "formats/lp_tokens.hpp"
#include "formats/mps_lines.hpp"
#include "formats/text.hpp"

namespace dioph::formats {
namespace {

size_t longest_name(Format format) { return format == Format::fixed_mps ? 8 : format == Format::mps ? 159 : 255; }

bool is_safe_character(char c, Format format) {
    if (format != Format::lp) return c > ' ' && c < 0x7F && c != '\'';
    return is_letter(c) || is_digit(c) || contains("_.,()!#$%&?@{}~", c);
}

// Some readers call strtod() first, and so take the start of "inflow" or "nancy" for a number.
bool is_reserved(std::string_view name, Format format) {
    if (format != Format::lp) {
        return contains("$*+-", name.front()) || is_one_of(name, {"RNG", "BND", "MARKER"}) ||
               mps_header(name, MpsSection::none).section != MpsSection::none;
    }
    return !(is_letter(name.front()) || contains("_~", name.front())) || is_one_of(name.substr(0, 3), {"inf", "nan"}) ||
           section_named(name) != LpSection::none ||
           is_one_of(name, {"free", "subject", "such", "lazy", "user", "multi"});
}

// The nearest name that the format holds, which may be in use.
std::string safe_form(std::string_view name, Format format) {
    std::string safe(name.substr(0, longest_name(format)));
    for (char &c : safe) {
        if (format == Format::lp && (c == '[' || c == ']')) c = c == '[' ? '(' : ')';
        if (!is_safe_character(c, format)) c = '_';
    }
    if (safe.empty() || is_reserved(safe, format)) safe.insert(0, 1, '_');
    return safe.substr(0, longest_name(format));
}

// Names that are safe already are claimed first, so that a made-up name never displaces one.
std::vector<std::string> distinct_safe_names(const std::vector<std::string_view> &wanted, Format format,
                                             Budget &budget) {
    std::vector<std::string> names(wanted.size());
    std::unordered_set<std::string> used;
    for (size_t i = 0; i < wanted.size(); ++i) {
        budget.spend(500);
        if (safe_form(wanted[i], format) == wanted[i] && used.emplace(wanted[i]).second) names[i] = wanted[i];
    }
    size_t counter = 0;
    for (size_t i = 0; i < wanted.size(); ++i) {
        if (!names[i].empty()) continue;
        const std::string stem = safe_form(wanted[i], format);
        names[i] = stem;
        while (!used.insert(names[i]).second) {
            budget.spend(200);
            const std::string suffix = "_" + std::to_string(++counter);
            names[i] = stem.substr(0, longest_name(format) - std::min(suffix.size(), longest_name(format))) + suffix;
        }
        budget.spend(500);
    }
    return names;
}

// GLPK and HiGHS read no row with two sides in an LP file, and the RANGES of MPS cannot be empty.
bool needs_two_rows(const Row &row, Format format) {
    return row.lower && row.upper && (format == Format::lp ? *row.lower != *row.upper : *row.lower > *row.upper);
}

void hint_if_renamed(WrittenNames &names, const char *kind, const std::string &written, std::string_view original) {
    if (written != original) names.hints.push_back(std::string(kind) + " " + written + " " + escaped_name(original));
}

// Rows and objectives share their names in MPS.
void name_rows(WrittenNames &names, const Model &model, Format format, Budget &budget) {
    std::vector<std::string> uppers;
    for (const Row &row : model.rows) {
        if (needs_two_rows(row, format)) uppers.push_back(row.name + "_up");
    }
    std::vector<std::string_view> wanted;
    for (const Row &row : model.rows) wanted.emplace_back(row.name);
    for (const Objective &o : model.objectives) wanted.push_back(o.name.empty() ? "obj" : std::string_view(o.name));
    if (model.objectives.empty()) wanted.emplace_back("obj");
    wanted.insert(wanted.end(), uppers.begin(), uppers.end());
    const std::vector<std::string> all = distinct_safe_names(wanted, format, budget);
    auto next_upper = all.end() - std::ssize(uppers);
    names.rows.assign(all.begin(), all.begin() + std::ssize(model.rows));
    names.objectives.assign(all.begin() + std::ssize(model.rows), next_upper);
    names.upper_rows.resize(model.rows.size());
    for (size_t i = 0; i < model.rows.size(); ++i) {
        budget.spend(200);
        hint_if_renamed(names, "row", names.rows[i], model.rows[i].name);
        if (!needs_two_rows(model.rows[i], format)) continue;
        names.upper_rows[i] = *next_upper++;
        names.hints.push_back("range " + names.rows[i] + " " + names.upper_rows[i]);
    }
    for (size_t k = 0; k < model.objectives.size(); ++k) {
        const std::string &original = model.objectives[k].name;
        if (!original.empty()) hint_if_renamed(names, "objective", names.objectives[k], original);
    }
}

} // namespace

WrittenNames written_names(const Model &model, Format format, Budget &budget) {
    WrittenNames names;
    if (!model.name.empty()) names.model = safe_form(model.name, format);
    if (names.model != model.name) names.hints.push_back("model " + escaped_name(model.name));
    if (has_zero_objective(model)) names.hints.emplace_back("zero-objective");
    std::vector<std::string_view> wanted;
    for (const Variable &variable : model.variables) wanted.emplace_back(variable.name);
    names.variables = distinct_safe_names(wanted, format, budget);
    for (size_t j = 0; j < wanted.size(); ++j) {
        budget.spend(100);
        hint_if_renamed(names, "variable", names.variables[j], wanted[j]);
    }
    if (!std::equal(wanted.begin(), wanted.end(), names.variables.begin())) {
        budget.note("some variables have names that the format cannot hold; comments at the top of the file map them");
    }
    name_rows(names, model, format, budget);
    return names;
}

} // namespace dioph::formats
