#include "solver/branch/problem.hpp"

#include <algorithm>
#include <numeric>

namespace dioph::branch {
namespace {

// Returns whether the row is still needed.
bool tidy_row(Problem &problem, Constraint &row) {
    Range &sides = row.sides;
    if (!sides.lower && !sides.upper) return false;
    if (row.entries.empty()) {
        if (contains(sides, {0, 0})) return false;
        sides = {1, 0};
        return true;
    }
    Integer divisor;
    const auto include = [&](const Integer &x) {
        if (divisor != 1) mpz_gcd(divisor.get_mpz_t(), divisor.get_mpz_t(), x.get_mpz_t());
    };
    for (const Entry &entry : row.entries) include(entry.value);
    if (divisor != 1 && !problem.is_integer(row.entries)) {
        if (sides.lower) include(*sides.lower);
        if (sides.upper) include(*sides.upper);
    }
    if (divisor != 1) {
        for (Entry &entry : row.entries) divide_exactly(entry.value, divisor);
        if (sides.lower) sides.lower = ceil_div(*sides.lower, divisor);
        if (sides.upper) sides.upper = floor_div(*sides.upper, divisor);
    }
    if (row.entries.size() > 1 || abs(row.entries[0].value) != 1) return true;
    if (row.entries[0].value < 0) {
        std::swap(sides.lower, sides.upper);
        if (sides.lower) sides.lower = -*sides.lower;
        if (sides.upper) sides.upper = -*sides.upper;
    }
    narrow(problem.program.bounds[row.entries[0].column], sides);
    return false;
}

void lower_by(Range &range, const Integer &step) {
    if (range.lower) *range.lower -= step;
    if (range.upper) *range.upper -= step;
}

} // namespace

RationalVector Origin::point(const lp::Fractions &columns) const {
    RationalVector values(offset.begin(), offset.end());
    for (size_t j = 0; j < variable.size(); ++j) {
        Rational &value = values[variable[j]];
        if (columns.denominator == 1) {
            value.get_num() += columns.numerators[j];
        } else {
            value += fraction(columns.numerators[j], columns.denominator);
        }
    }
    for (size_t v = 0; v < values.size(); ++v) {
        if (scale[v] != 1) values[v] /= scale[v];
    }
    return values;
}

Row Origin::row(size_t column, const Range &range) const {
    const size_t v = variable[column];
    Row row{.terms = {{v, 1}}};
    if (range.lower) row.lower = fraction(*range.lower + offset[v], scale[v]);
    if (range.upper) row.upper = fraction(*range.upper + offset[v], scale[v]);
    return row;
}

bool Problem::is_pure() const { return std::find(integer.begin(), integer.end(), 0) == integer.end(); }

bool Problem::has_integer_cost() const {
    for (size_t j = 0; j < columns(); ++j) {
        if (integer[j] == 0 && sgn(program.cost[j]) != 0) return false;
    }
    return true;
}

bool Problem::is_integer(const Entries &entries) const {
    return std::all_of(entries.begin(), entries.end(), [&](const Entry &entry) { return integer[entry.column] != 0; });
}

std::optional<Problem> problem_of(const Model &model, Budget &budget) {
    const size_t n = model.variables.size();
    lp::ScaledProgram scaled = lp::program_of(model, true, budget);
    Problem problem{std::move(scaled.program),
                    std::vector<uint8_t>(n),
                    {.variable = std::vector<size_t>(n),
                     .offset = IntegerVector(n),
                     .scale = std::move(scaled.scale),
                     .cost_unit = std::move(scaled.cost_unit)}};
    std::iota(problem.origin.variable.begin(), problem.origin.variable.end(), 0);
    for (size_t j = 0; j < n; ++j) problem.integer[j] = model.variables[j].integer ? 1 : 0;
    if (!model.objectives.empty()) problem.origin.cost_constant = model.objectives.front().constant;
    if (!tidy_rows(problem, budget)) return std::nullopt;
    return problem;
}

void narrow(Range &range, const Range &other) {
    if (other.lower && (!range.lower || *other.lower > *range.lower)) range.lower = other.lower;
    if (other.upper && (!range.upper || *other.upper < *range.upper)) range.upper = other.upper;
}

bool tidy_rows(Problem &problem, Budget &budget) {
    std::vector<Constraint> &rows = problem.program.rows;
    size_t kept = 0;
    for (Constraint &row : rows) {
        budget.spend_products(row.entries.size() + 1, row.entries.empty() ? 0 : bits(row.entries[0].value));
        if (!tidy_row(problem, row)) continue;
        if (row.sides.is_empty()) return false;
        if (&row != &rows[kept]) rows[kept] = std::move(row);
        ++kept;
    }
    rows.resize(kept);
    const std::vector<Range> &bounds = problem.program.bounds;
    return std::none_of(bounds.begin(), bounds.end(), [](const Range &range) { return range.is_empty(); });
}

void translate(Problem &problem, const IntegerVector &steps, Budget &budget) {
    const size_t length = max_bits(steps);
    for (Constraint &row : problem.program.rows) {
        budget.spend_products(row.entries.size(), length);
        Integer change;
        for (const Entry &entry : row.entries) add_product(change, entry.value, steps[entry.column]);
        lower_by(row.sides, change);
    }
    for (size_t j = 0; j < steps.size(); ++j) {
        lower_by(problem.program.bounds[j], steps[j]);
        problem.origin.offset[problem.origin.variable[j]] += steps[j];
    }
    problem.origin.cost_constant += problem.origin.cost_unit * dot(problem.program.cost, steps);
}

void remove_fixed_columns(Problem &problem, Budget &budget) {
    lp::Program &program = problem.program;
    const size_t n = problem.columns();
    IntegerVector values(n);
    std::vector<size_t> moved_to(n, n);
    size_t kept = 0;
    for (size_t j = 0; j < n; ++j) {
        if (program.bounds[j].is_point()) {
            values[j] = *program.bounds[j].lower;
        } else {
            moved_to[j] = kept++;
        }
    }
    if (kept == n) return;
    translate(problem, values, budget);
    const auto compact = [&](auto &list) {
        for (size_t j = 0; j < n; ++j) {
            if (moved_to[j] < j) list[moved_to[j]] = std::move(list[j]);
        }
        list.resize(kept);
    };
    compact(program.bounds);
    compact(program.cost);
    compact(problem.integer);
    compact(problem.origin.variable);
    for (Constraint &row : program.rows) {
        budget.spend(10 * row.entries.size());
        for (Entry &entry : row.entries) entry.column = moved_to[entry.column];
        std::erase_if(row.entries, [&](const Entry &entry) { return entry.column == n; });
    }
    normalize_cost(problem);
}

void normalize_cost(Problem &problem) {
    const Integer divisor = content(problem.program.cost);
    if (divisor <= 1) return;
    for (Integer &c : problem.program.cost) divide_exactly(c, divisor);
    problem.origin.cost_unit *= divisor;
}

Range activity(const Entries &entries, const std::vector<Range> &box) {
    Range sum{0, 0};
    const auto add = [](IntegerBound &total, const Integer &factor, const IntegerBound &bound) {
        if (!bound) total.reset();
        if (total) add_product(*total, factor, *bound);
    };
    for (const Entry &entry : entries) {
        const Range &range = box[entry.column];
        add(sum.lower, entry.value, entry.value > 0 ? range.lower : range.upper);
        add(sum.upper, entry.value, entry.value > 0 ? range.upper : range.lower);
    }
    return sum;
}

bool contains(const Range &outer, const Range &inner) {
    return (!outer.lower || (inner.lower && *inner.lower >= *outer.lower)) &&
           (!outer.upper || (inner.upper && *inner.upper <= *outer.upper));
}

} // namespace dioph::branch
