#include "lp/exact.hpp"

#include <algorithm>

namespace dioph::lp {
namespace {

bool suits_tableau(const Program &program) {
    const size_t cells = program.columns() * program.rows.size();
    return cells <= 120 || (cells <= 2500 && max_bits(program) > 2000);
}

} // namespace

ExactLp::ExactLp(const Program &program, Budget &budget)
    : program_(program), budget_(budget), use_tableau_(suits_tableau(program)) {}

// A part of the work that the tableau would need. Its entries are minors, of half the full size on average.
uint64_t ExactLp::patience() const {
    const size_t cells = program_.columns() * program_.rows.size();
    if (cells > 40'000) return UINT64_MAX;
    const size_t rank = std::min(program_.columns(), program_.rows.size());
    const size_t limbs = rank * max_bits(program_) / 128 + 1, pivots = tableau_ ? rank / 8 + 1 : rank / 2 + 1;
    return pivots * 2 * cells * (20 + limbs * std::min<size_t>(limbs, 200));
}

ExactSolution ExactLp::solve(const std::vector<Range> &bounds, std::optional<Hint> hint, const Bound &limit) {
    if (std::any_of(bounds.begin(), bounds.end(), [](const Range &range) { return range.is_empty(); })) return {};
    for (const Constraint &row : program_.rows) {
        if (row.sides.is_empty()) return {};
    }
    if (hint) last_ = std::move(*hint);
    ExactSolution solution{.outcome = Outcome::unfinished};
    if (!use_tableau_) solution = finish_exactly(program_, bounds, last_, limit, budget_, patience());
    if (solution.outcome == Outcome::unfinished) solution = solve_on_tableau(bounds);
    budget_.counters.saw_bits(std::max(bits(solution.point.denominator), dioph::max_bits(solution.point.numerators)));
    return solution;
}

ExactSolution ExactLp::solve_on_tableau(const std::vector<Range> &bounds) {
    const size_t n = program_.columns();
    if (!tableau_) {
        Tableau tableau(n, budget_);
        for (const Constraint &row : program_.rows) {
            IntegerVector coefficients(n);
            for (const Entry &entry : row.entries) coefficients[entry.column] = entry.value;
            tableau.set_bounds(tableau.add_row(coefficients), row.sides.lower, row.sides.upper);
        }
        if (!is_zero(program_.cost)) cost_variable_ = tableau.add_row(program_.cost);
        tableau_ = std::move(tableau);
    }
    for (size_t j = 0; j < n; ++j) {
        if (tableau_->lower(j) == bounds[j].lower && tableau_->upper(j) == bounds[j].upper) continue;
        tableau_->set_bounds(j, bounds[j].lower, bounds[j].upper);
    }
    if (!tableau_->make_feasible()) return {};
    ExactSolution solution{.outcome = Outcome::optimal};
    if (cost_variable_ && !tableau_->push(*cost_variable_, -1)) {
        solution = {.outcome = Outcome::unbounded, .ray = tableau_->ray(n)};
    }
    solution.point.denominator = tableau_->denominator();
    solution.point.numerators.reserve(n);
    for (size_t j = 0; j < n; ++j) solution.point.numerators.push_back(tableau_->numerator(j));
    return solution;
}

Rational cost_of(const Program &program, const Fractions &point) {
    return fraction(dot(program.cost, point.numerators), point.denominator);
}

} // namespace dioph::lp
