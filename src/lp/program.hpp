// A linear program whose data are all integers: the form that the simplex methods and branch and bound work on.
#pragma once

#include <cstdint>
#include <vector>

#include "lp/tableau.hpp"
#include "model/model.hpp"

namespace dioph::lp {

struct Entry {
    size_t column;
    Integer value;
};
using Entries = std::vector<Entry>;

struct Range {
    IntegerBound lower{}, upper{};

    bool is_empty() const { return lower && upper && *lower > *upper; }
    bool is_point() const { return lower && upper && *lower == *upper; }
};

struct Constraint {
    Entries entries{};
    Range sides{};
};

// Minimise cost . x. Variables 0 ... n - 1 are the columns, and variable n + i is the value of row i.
struct Program {
    std::vector<Range> bounds{};
    std::vector<Constraint> rows{};
    IntegerVector cost{};

    size_t columns() const { return bounds.size(); }
};

// Where a variable is in a basic solution. One without bounds rests at `zero`.
enum class Place : uint8_t { basic, lower, upper, zero };
using Basis = std::vector<Place>;

// Column j of the program is scale[j] times variable j of the model, and the model's first objective is its constant
// plus cost_unit * (cost . x).
struct ScaledProgram {
    Program program;
    IntegerVector scale;
    Rational cost_unit{1};
};

// With `round_integers`, integer variables keep scale 1 and have their bounds rounded inward.
ScaledProgram program_of(const Model &model, bool round_integers, Budget &budget);

size_t count_entries(const Program &program);
size_t max_bits(const Program &program);

} // namespace dioph::lp
