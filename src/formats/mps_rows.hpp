// The rows of an MPS file, which gather their terms, sides and ranges from later sections.
#pragma once

#include "formats/builder.hpp"
#include "formats/mps_lines.hpp"

namespace dioph::formats {

// A line of the ROWS section. An N row that is dropped has neither a row nor an objective.
struct MpsRow {
    char type = 'n';
    Row *row = nullptr;
    Objective *objective = nullptr;
    std::optional<Extended> side{}, range{};
};

class MpsRows {
  public:
    MpsRows(Source &source, Builder &builder) : source_(source), builder_(builder) {}

    // In place of the first N row.
    void choose_objective(std::string_view name) { objective_name_ = name; }
    void read_line(const Fields &fields);
    bool has(std::string_view name) const { return index_.contains(name); }
    MpsRow &named(std::string_view name);
    // Gives each row its sides.
    void finish();

  private:
    Objective *read_objective(const Fields &fields);
    void set_sides(MpsRow &read);

    Source &source_;
    Builder &builder_;
    std::string_view objective_name_;
    bool has_objective_ = false;
    std::deque<MpsRow> rows_;
    std::unordered_map<std::string_view, MpsRow *> index_;
};

} // namespace dioph::formats
