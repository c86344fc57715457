#include "formats/mps_lines.hpp"

#include "formats/encoding.hpp"
#include "formats/text.hpp"

namespace dioph::formats {
namespace {

struct SectionName {
    std::string_view word;
    MpsSection section;
    const char *feature = nullptr;
};

constexpr std::array<SectionName, 22> section_names{{
    {"NAME", MpsSection::name},
    {"OBJSENSE", MpsSection::sense},
    {"OBJSENS", MpsSection::sense},
    {"OBJNAME", MpsSection::objective_name},
    {"ROWS", MpsSection::rows},
    {"LAZYCONS", MpsSection::more_rows},
    {"USERCUTS", MpsSection::more_rows},
    {"COLUMNS", MpsSection::columns},
    {"RHS", MpsSection::sides},
    {"RANGES", MpsSection::ranges},
    {"BOUNDS", MpsSection::bounds},
    {"ENDATA", MpsSection::end},
    {"QUADOBJ", MpsSection::refused, "quadratic terms"},
    {"QMATRIX", MpsSection::refused, "quadratic terms"},
    {"QSECTION", MpsSection::refused, "quadratic terms"},
    {"QCMATRIX", MpsSection::refused, "quadratic terms"},
    {"CSECTION", MpsSection::refused, "conic constraints"},
    {"SOS", MpsSection::refused, "SOS constraints"},
    {"SETS", MpsSection::refused, "SOS constraints"},
    {"INDICATORS", MpsSection::refused, "indicator constraints"},
    {"GENCONS", MpsSection::refused, "general constraints"},
    {"PWLOBJ", MpsSection::refused, "piecewise-linear objectives"},
}};

// Takes `count` characters off the line: a name in a code page has grown on its way to UTF-8.
std::string_view take_columns(std::string_view &line, size_t count) {
    size_t end = 0;
    for (; count > 0 && end < line.size(); --count) end += std::max<size_t>(1, first_utf8(line.substr(end)).length);
    const std::string_view taken = line.substr(0, end);
    line.remove_prefix(end);
    return taken;
}

} // namespace

MpsHeader mps_header(std::string_view line, MpsSection current) {
    const bool at_margin = !is_space(line.front());
    const std::string_view word = take_word(line);
    const std::string_view rest = trimmed(line);
    const bool alone = rest.empty() || (at_margin && (rest.front() == '$' || rest.front() == '*'));
    const bool in_preamble = current <= MpsSection::objective_name;
    if (!alone && !at_margin && !in_preamble) return {};
    for (const SectionName &name : section_names) {
        if (!same_word(word, name.word)) continue;
        const bool takes_text = name.section <= MpsSection::objective_name;
        if (takes_text && (in_preamble || free_fields(rest).size < 2)) return {name.section, rest};
        if (alone || name.section == MpsSection::refused) return {name.section, rest.substr(rest.size()), name.feature};
    }
    return {};
}

void Fields::insert_blank(size_t position) {
    std::copy_backward(at.begin() + position, at.end() - 1, at.end());
    at[position] = at[position].substr(0, 0);
    size = std::min(size + 1, at.size());
}

void Fields::cut(size_t count) {
    for (size_t i = count; i < size; ++i) at[i] = at[i].substr(0, 0);
    size = std::min(size, count);
}

Fields free_fields(std::string_view line) {
    Fields fields;
    for (std::string_view &field : fields.at) {
        field = take_word(line);
        if (!field.empty()) ++fields.size;
    }
    return fields;
}

Fields fixed_fields(std::string_view line, bool has_type, const Source &source) {
    struct Layout {
        size_t gap, width;
    };
    constexpr std::array<Layout, 6> layout{{{1, 2}, {1, 8}, {2, 8}, {2, 12}, {3, 8}, {2, 12}}};
    Fields fields;
    fields.at.fill(line.substr(line.size()));
    size_t count = 0;
    for (size_t i = 0; i < layout.size(); ++i) {
        if ((i == 2 || i == 4) && trimmed(line).starts_with('$')) return fields;
        const std::string_view gap = trimmed(take_columns(line, layout[i].gap));
        const std::string_view field = trimmed(take_columns(line, layout[i].width));
        const bool is_used = i > 0 || has_type;
        if (!gap.empty() || (!is_used && !field.empty())) {
            source.expected("blanks between the fields of fixed MPS", gap.empty() ? field : gap);
        }
        if (is_used) fields.at[count++] = field;
        if (!field.empty()) fields.size = count;
    }
    // Columns 73 to 80 of a card may number it.
    const std::string_view rest = trimmed(take_columns(line, 11));
    if (!rest.empty() && !rest.starts_with('$')) source.expected("nothing past column 61 of fixed MPS", rest);
    return fields;
}

} // namespace dioph::formats
