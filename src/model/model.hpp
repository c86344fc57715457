// A mixed-integer linear program with exact data.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "numbers/exact.hpp"

namespace dioph {

// A bound or a side. Without a value there is none.
using Bound = std::optional<Rational>;

struct Term {
    size_t column;
    Rational value;
};

// In a model: sorted by column, with no repeats and no zeros.
using Terms = std::vector<Term>;

struct Variable {
    bool integer = true;
    Bound lower{}, upper{};
    std::string name{};
};

// lower <= terms . x <= upper
struct Row {
    Terms terms{};
    Bound lower{}, upper{};
    std::string name{};

    bool is_equality() const { return lower && upper && *lower == *upper; }
};

struct Objective {
    Terms terms{};
    Rational constant{};
    bool maximize = false;
    std::string name{};
};

struct Model {
    std::vector<Variable> variables{};
    std::vector<Row> rows{};
    std::vector<Objective> objectives{}; // in lexicographic order
    std::string name{};
};

// Sorts the terms, sums repeats and drops zeros.
void normalize(Terms &terms);
Terms sparse(const RationalVector &coefficients);
Terms sparse(const IntegerVector &coefficients);
RationalVector dense(const Terms &terms, size_t columns);

Rational evaluate(const Terms &terms, const RationalVector &point);
inline Rational evaluate(const Objective &objective, const RationalVector &point) {
    return evaluate(objective.terms, point) + objective.constant;
}

// Narrows [lower, upper] to its overlap with the other range.
void intersect(Bound &lower, Bound &upper, const Bound &other_lower, const Bound &other_upper);
// Narrows the variable's bounds so that lower <= factor * variable <= upper, for a factor other than 0.
void restrict_variable(Variable &variable, const Rational &factor, const Bound &lower, const Bound &upper);

// The longest coefficient, bound or side.
size_t max_bits(const Terms &terms);
size_t max_bits(const Row &row);
size_t max_bits(const Model &model);

} // namespace dioph
