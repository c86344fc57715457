#include "equivalence/shrink/ranges.hpp"

#include <algorithm>

#include "lp/solve.hpp"

namespace dioph {
namespace {

bool is_empty_range(const Variable &range) { return range.lower && range.upper && *range.lower > *range.upper; }

// Takes `value` as the upper (`sign` 1) or lower bound if it is narrower, and says so. A continuous variable's bound is
// rounded outwards to an integer, so that fractions do not grow from row to row.
bool narrow_to(Variable &range, int sign, const Rational &value) {
    Bound &bound = sign > 0 ? range.upper : range.lower;
    const Integer rounded = (sign > 0) == range.integer ? floor_of(value) : ceil_of(value);
    if (bound && sign * cmp(*bound, rounded) <= 0) return false;
    bound = rounded;
    return true;
}

// From the row's upper (`sign` 1) or lower side: no term can pass the side less the opposite extreme of the others.
bool propagate_side(const Terms &terms, const Rational &side, int sign, Ranges &ranges) {
    Rational slack = side;
    size_t unbounded = 0;
    std::vector<Bound> extremes;
    for (const Term &term : terms) {
        const Bound &extreme = extremes.emplace_back(extreme_value(term, ranges, -sign));
        slack -= extreme.value_or(0);
        if (!extreme && ++unbounded > 1) return false;
    }
    bool narrowed = false;
    for (size_t k = 0; k < terms.size(); ++k) {
        if (unbounded == 1 && extremes[k]) continue;
        const Rational limit = (slack + extremes[k].value_or(0)) / terms[k].value;
        narrowed = narrow_to(ranges[terms[k].column], sign * sgn(terms[k].value), limit) || narrowed;
    }
    return narrowed;
}

size_t row_work_bits(const Row &row, const Ranges &ranges) {
    size_t most = 0;
    for (const Term &term : row.terms) {
        const Variable &range = ranges[term.column];
        most = std::max({most, range.lower ? bits(*range.lower) : 0, range.upper ? bits(*range.upper) : 0});
    }
    return most + max_bits(row);
}

// Passes alternate in direction, so that a chain of rows is followed in one or two. False if the model turns out to
// have no point, or if bounds grow without end, which suggests the same.
bool propagate_rows(const Model &model, Ranges &ranges, Budget &budget) {
    constexpr int most_passes = 12;
    const size_t longest = 8 * max_bits(model) + 256, count = model.rows.size();
    bool narrowed = true;
    for (int pass = 0; narrowed && pass < most_passes; ++pass) {
        narrowed = false;
        for (size_t i = 0; i < count; ++i) {
            const Row &row = model.rows[pass % 2 == 0 ? i : count - 1 - i];
            const size_t length = row_work_bits(row, ranges);
            budget.spend_products(40 * row.terms.size() + 1, length);
            if (length > longest) continue;
            if (row.upper) narrowed = propagate_side(row.terms, *row.upper, 1, ranges) || narrowed;
            if (row.lower) narrowed = propagate_side(row.terms, *row.lower, -1, ranges) || narrowed;
        }
        if (std::any_of(ranges.begin(), ranges.end(), is_empty_range)) return false;
    }
    return true;
}

void bound_by_relaxation(const Model &model, const std::vector<bool> &wanted, Ranges &ranges, Budget &budget) {
    std::optional<Model> relaxation;
    for (size_t j = 0; j < ranges.size(); ++j) {
        for (const int sign : {1, -1}) {
            if (!wanted[j] || (sign > 0 ? ranges[j].upper : ranges[j].lower)) continue;
            if (!relaxation) relaxation = Model{ranges, model.rows};
            relaxation->objectives = {Objective{Terms{{j, 1}}, 0, sign > 0}};
            const LpSolution solution = solve_lp(*relaxation, budget);
            if (solution.status == LpStatus::infeasible) return;
            if (solution.status == LpStatus::optimal) narrow_to(ranges[j], sign, solution.value);
        }
    }
}

} // namespace

Bound extreme_value(const Term &term, const Ranges &ranges, int sign) {
    const Bound &end = sign * sgn(term.value) > 0 ? ranges[term.column].upper : ranges[term.column].lower;
    return end ? Bound(term.value * *end) : std::nullopt;
}

Bound extreme_value(const Terms &terms, const Ranges &ranges, int sign) {
    Rational sum;
    for (const Term &term : terms) {
        const Bound value = extreme_value(term, ranges, sign);
        if (!value) return std::nullopt;
        sum += *value;
    }
    return sum;
}

std::optional<Ranges> stated_ranges(const Model &model, Budget &budget) {
    Ranges ranges;
    for (const Variable &variable : model.variables) {
        budget.spend(300);
        restrict_variable(ranges.emplace_back(Variable{variable.integer}), 1, variable.lower, variable.upper);
    }
    for (const Row &row : model.rows) {
        if (row.terms.size() != 1) continue;
        budget.spend_products(20, max_bits(row));
        restrict_variable(ranges[row.terms[0].column], row.terms[0].value, row.lower, row.upper);
    }
    if (std::any_of(ranges.begin(), ranges.end(), is_empty_range)) return std::nullopt;
    return ranges;
}

Ranges implied_ranges(const Model &model, const Ranges &stated, const std::vector<bool> &wanted, Budget &budget) {
    constexpr uint64_t relaxation_work = 1'000'000'000;
    constexpr double largest_tableau = 1e6;
    Ranges ranges = stated;
    if (!propagate_rows(model, ranges, budget)) return stated;
    if (static_cast<double>(ranges.size()) * static_cast<double>(model.rows.size()) <= largest_tableau) {
        budget.within(relaxation_work, [&] { bound_by_relaxation(model, wanted, ranges, budget); });
    }
    return std::any_of(ranges.begin(), ranges.end(), is_empty_range) ? stated : ranges;
}

} // namespace dioph
