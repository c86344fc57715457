// The lines of an MPS file, as section headers and fields.
#pragma once

#include <array>

#include "formats/source.hpp"

namespace dioph::formats {

enum class MpsSection {
    none,
    name,
    sense,
    objective_name,
    rows,
    more_rows,
    columns,
    sides,
    ranges,
    bounds,
    refused,
    end
};

struct MpsHeader {
    MpsSection section = MpsSection::none;
    std::string_view rest{};       // of the line
    const char *feature = nullptr; // what a refused section holds
};

// The section that the line opens. A name such as RHS may start a line of data too.
MpsHeader mps_header(std::string_view line, MpsSection current);

// The first fields of a line. One that is absent or blank is an empty view within the line.
struct Fields {
    std::array<std::string_view, 7> at{};
    size_t size = 0;

    std::string_view operator[](size_t i) const { return at[i]; }
    void insert_blank(size_t position);
    void cut(size_t count);
    void require_at_most(size_t count, const Source &source) const {
        if (size > count) source.expected("the end of the line", at[count]);
    }
};

Fields free_fields(std::string_view line);
// By the columns 2-3, 5-12, 15-22, 25-36, 40-47 and 50-61. The first of these is left out unless `has_type`.
Fields fixed_fields(std::string_view line, bool has_type, const Source &source);

} // namespace dioph::formats
