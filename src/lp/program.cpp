#include "lp/program.hpp"

#include <algorithm>

namespace dioph::lp {
namespace {

void include_denominator(Integer &multiple, const Rational &x) {
    if (!is_integer(x)) mpz_lcm(multiple.get_mpz_t(), multiple.get_mpz_t(), x.get_den_mpz_t());
}

// For a multiple of x's denominator.
Integer times(const Rational &x, const Integer &multiple) {
    if (multiple == 1) return x.get_num();
    return x.get_num() * (multiple / x.get_den());
}

Range range_times(const Bound &lower, const Bound &upper, const Integer &multiple) {
    Range range;
    if (lower) range.lower = times(*lower, multiple);
    if (upper) range.upper = times(*upper, multiple);
    return range;
}

Terms in_scaled_columns(Terms terms, const IntegerVector &scale) {
    for (Term &term : terms) {
        if (scale[term.column] != 1) term.value /= scale[term.column];
    }
    return terms;
}

Constraint constraint_of(const Terms &terms, const Bound &lower, const Bound &upper, Budget &budget) {
    Integer multiple = 1;
    for (const Term &term : terms) {
        budget.spend_products(2, is_integer(term.value) ? 0 : bits(multiple));
        include_denominator(multiple, term.value);
    }
    if (lower) include_denominator(multiple, *lower);
    if (upper) include_denominator(multiple, *upper);
    if (multiple != 1) require_room(budget.sizes, terms.size(), bits(multiple), "a row without its denominators");
    Constraint constraint{.sides = range_times(lower, upper, multiple)};
    constraint.entries.reserve(terms.size());
    for (const Term &term : terms) {
        if (multiple != 1) budget.spend_products(2, bits(multiple));
        constraint.entries.push_back({term.column, times(term.value, multiple)});
    }
    return constraint;
}

} // namespace

ScaledProgram program_of(const Model &model, bool round_integers, Budget &budget) {
    const size_t n = model.variables.size();
    ScaledProgram scaled{.program = Program{.bounds = std::vector<Range>(n)}, .scale = IntegerVector(n, 1)};
    Program &program = scaled.program;
    bool any_scale = false;
    for (size_t j = 0; j < n; ++j) {
        budget.spend(60);
        const Variable &variable = model.variables[j];
        if (round_integers && variable.integer) {
            if (variable.lower) program.bounds[j].lower = ceil_of(*variable.lower);
            if (variable.upper) program.bounds[j].upper = floor_of(*variable.upper);
            continue;
        }
        if (variable.lower) include_denominator(scaled.scale[j], *variable.lower);
        if (variable.upper) include_denominator(scaled.scale[j], *variable.upper);
        program.bounds[j] = range_times(variable.lower, variable.upper, scaled.scale[j]);
        any_scale = any_scale || scaled.scale[j] != 1;
    }
    program.rows.reserve(model.rows.size());
    for (const Row &row : model.rows) {
        program.rows.push_back(
            any_scale ? constraint_of(in_scaled_columns(row.terms, scaled.scale), row.lower, row.upper, budget)
                      : constraint_of(row.terms, row.lower, row.upper, budget));
    }
    if (model.objectives.empty()) {
        program.cost.resize(n);
        return scaled;
    }
    const Objective &objective = model.objectives.front();
    Rational factor;
    program.cost = coprime_integers(dense(in_scaled_columns(objective.terms, scaled.scale), n), &factor);
    scaled.cost_unit = (objective.maximize ? -1 : 1) / factor;
    if (objective.maximize) {
        for (Integer &c : program.cost) c = -c;
    }
    return scaled;
}

size_t count_entries(const Program &program) {
    size_t count = 0;
    for (const Constraint &row : program.rows) count += row.entries.size();
    return count;
}

size_t max_bits(const Program &program) {
    size_t most = dioph::max_bits(program.cost);
    const auto include = [&](const Range &range) {
        if (range.lower) most = std::max(most, bits(*range.lower));
        if (range.upper) most = std::max(most, bits(*range.upper));
    };
    for (const Range &range : program.bounds) include(range);
    for (const Constraint &row : program.rows) {
        include(row.sides);
        for (const Entry &entry : row.entries) most = std::max(most, bits(entry.value));
    }
    return most;
}

} // namespace dioph::lp
