#include "lp/tableau.hpp"

namespace dioph {
namespace {

// Adds the row, multiplied so that its coefficients and sides are integers.
void add_integer_row(Tableau &tableau, size_t columns, const Terms &terms, const Bound &lower, const Bound &upper) {
    Integer scale = 1;
    const auto include = [&](const Rational &x) {
        if (!is_integer(x)) scale = lcm(scale, x.get_den());
    };
    for (const Term &term : terms) include(term.value);
    if (lower) include(*lower);
    if (upper) include(*upper);
    const auto scaled = [&](const Rational &x) -> Integer {
        return scale == 1 ? x.get_num() : x.get_num() * (scale / x.get_den());
    };
    IntegerVector coefficients(columns);
    for (const Term &term : terms) coefficients[term.column] = scaled(term.value);
    tableau.set_bounds(tableau.add_row(coefficients), lower ? IntegerBound(scaled(*lower)) : std::nullopt,
                       upper ? IntegerBound(scaled(*upper)) : std::nullopt);
}

} // namespace

std::optional<Tableau> tableau_of(const Model &model, Budget &budget) {
    const size_t n = model.variables.size();
    require_room(budget.sizes, static_cast<double>(n) * static_cast<double>(model.rows.size()), 0, "the dense tableau");
    const auto crossed = [](const Bound &lower, const Bound &upper) { return lower && upper && *lower > *upper; };
    const auto whole = [](const Bound &bound) { return !bound || is_integer(*bound); };
    const auto as_integer = [](const Bound &bound) { return bound ? IntegerBound(bound->get_num()) : std::nullopt; };
    Tableau tableau(n, budget);
    for (size_t j = 0; j < n; ++j) {
        const Variable &variable = model.variables[j];
        if (crossed(variable.lower, variable.upper)) return std::nullopt;
        if (whole(variable.lower) && whole(variable.upper)) {
            tableau.set_bounds(j, as_integer(variable.lower), as_integer(variable.upper));
        } else {
            add_integer_row(tableau, n, {{j, 1}}, variable.lower, variable.upper);
        }
    }
    for (const Row &row : model.rows) {
        if (crossed(row.lower, row.upper)) return std::nullopt;
        add_integer_row(tableau, n, row.terms, row.lower, row.upper);
    }
    return tableau;
}

} // namespace dioph
