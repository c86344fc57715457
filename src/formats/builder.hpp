// What the LP and MPS readers share: a model that grows within the limits, and the rules on bounds and objectives.
#pragma once

#include <deque>
#include <unordered_map>

#include "formats/source.hpp"

namespace dioph::formats {

// One of a file's objectives. A higher priority comes first, and equal ones are summed with their weights.
struct RankedObjective {
    Objective objective{};
    Rational priority = 0, weight = 1;
};

class Builder {
  public:
    explicit Builder(Source &source) : source_(source) {}

    std::optional<size_t> find_variable(std::string_view name) const;
    // Finds the variable, or adds it as continuous and at least 0.
    size_t variable(std::string_view name);
    void make_integer(size_t column) { columns_[column].variable.integer = true; }
    // These two take effect at the end: the first narrows the bounds to [0, 1], the second only if none was given.
    void make_binary(size_t column, std::string_view at);
    void make_binary_by_default(size_t column, std::string_view at);
    void set_lower(size_t column, const Extended &value);
    void set_upper(size_t column, const Extended &value);

    // The references stay valid. An empty name is made up.
    Row &add_row(std::string_view name, std::string_view at);
    RankedObjective &add_objective(std::string_view name, std::string_view at);
    void add_term(Terms &terms, std::string_view variable_name, size_t column, Rational value);
    void add_to(Rational &sum, const Rational &value);
    // Each refuses the infinity that no number can meet.
    Bound lower_of(const Extended &value) const { return bound_of(value, -1); }
    Bound upper_of(const Extended &value) const { return bound_of(value, 1); }
    // A tolerance on one of several objectives, which must be 0.
    void require_no_tolerance(const Rational &tolerance, std::string_view at) const;

    Model finish(bool maximize);

  private:
    struct Column {
        Variable variable{};
        bool has_lower = false, has_upper = false;
        std::string_view negative_upper{}, binary{}, default_binary{}; // where the file says so
    };

    Bound bound_of(const Extended &value, int open_end) const;
    void settle_bounds(Column &column);
    void tidy(Terms &terms);
    std::vector<Objective> ordered_objectives(bool maximize);

    Source &source_;
    std::unordered_map<std::string_view, size_t> index_;
    std::deque<Column> columns_;
    std::deque<Row> rows_;
    std::deque<RankedObjective> objectives_;
};

} // namespace dioph::formats
