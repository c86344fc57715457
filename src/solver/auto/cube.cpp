#include "solver/auto/cube.hpp"

#include <cmath>

#include "lp/solve.hpp"
#include "model/check.hpp"
#include "solver/tidy.hpp"

namespace dioph {

std::optional<RationalVector> point_in_unit_cube(const Model &model, Budget &budget) {
    RationalVector point(model.variables.size());
    if (is_feasible(model, point)) return point;
    if (count_integers(model) < model.variables.size()) return std::nullopt;
    // Rounding moves a row by at most half its l1 norm, and an integer row can miss its side by less than 1.
    Model shrunken{model.variables, model.rows};
    for (Row &row : shrunken.rows) {
        budget.spend_products(row.terms.size(), 0);
        Integer norm = 0;
        for (const Term &term : row.terms) norm += abs(term.value.get_num());
        const Rational margin = fraction(norm - 1, 2);
        if (row.lower) *row.lower += margin;
        if (row.upper) *row.upper -= margin;
        if (row.lower && row.upper && *row.lower > *row.upper) return std::nullopt;
    }
    const auto centre = guess_lp_point(shrunken, budget);
    if (!centre) return std::nullopt;
    for (size_t j = 0; j < point.size(); ++j) {
        if (!std::isfinite((*centre)[j])) return std::nullopt;
        point[j] = std::round((*centre)[j]);
    }
    if (!is_feasible(model, point)) return std::nullopt;
    return point;
}

} // namespace dioph
