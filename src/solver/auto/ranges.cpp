#include "solver/auto/ranges.hpp"

#include <cmath>

#include "lp/simplex.hpp"
#include "solver/tidy.hpp"

namespace dioph {
namespace {

const Bound &end_of_term(const Term &term, const std::vector<Variable> &box, int sign) {
    return sign * sgn(term.value) > 0 ? box[term.column].upper : box[term.column].lower;
}

// The greatest (`sign` 1) or least (-1) value of the terms over the box, without those that have none.
struct Activity {
    Rational sum;
    size_t open = 0;
};

Activity activity(const Terms &terms, const std::vector<Variable> &box, int sign) {
    Activity result;
    for (const Term &term : terms) {
        const Bound &end = end_of_term(term, box, sign);
        end ? add_product(result.sum, term.value, *end) : void(++result.open);
    }
    return result;
}

// From sign * terms <= sign * side.
void narrow_by_side(const Terms &terms, const Rational &side, int sign, std::vector<Variable> &box) {
    const Activity others = activity(terms, box, -sign);
    for (const Term &term : terms) {
        const Bound &own = end_of_term(term, box, -sign);
        if (others.open > (own ? 0 : 1)) continue;
        const Rational room = side - others.sum + (own ? term.value * *own : Rational(0));
        restrict_variable(box[term.column], term.value, sign > 0 ? Bound() : room, sign > 0 ? room : Bound());
    }
}

std::vector<Variable> implied_box(const Model &model, Budget &budget) {
    std::vector<Variable> box = model.variables;
    for (int pass = 0; pass < 2; ++pass) {
        for (const Row &row : model.rows) {
            budget.spend_products(20 * row.terms.size(), bits(row.terms[0].value));
            if (row.upper) narrow_by_side(row.terms, *row.upper, 1, box);
            if (row.lower) narrow_by_side(row.terms, *row.lower, -1, box);
        }
    }
    return box;
}

// Sets each missing side of the row to the extreme value of a variable of the simplex, which is `unit` times smaller.
bool measure_sides(lp::Simplex &simplex, size_t variable, const Rational &unit, Row &row) {
    for (const int sign : {1, -1}) {
        Bound &side = sign > 0 ? row.lower : row.upper;
        if (side) continue;
        const lp::Cell<double> cost{static_cast<uint32_t>(variable), static_cast<double>(sign)};
        simplex.set_cost({&cost, 1});
        if (simplex.solve() != lp::Outcome::optimal || !std::isfinite(simplex.value(variable))) return false;
        side = round_of(unit * simplex.value(variable));
    }
    return true;
}

} // namespace

std::vector<Row> implied_ranges(const Model &model, Budget &budget) {
    const std::vector<Variable> box = implied_box(model, budget);
    std::vector<Row> ranges;
    for (size_t j = 0; j < box.size(); ++j) {
        const bool constrained = model.variables[j].lower || model.variables[j].upper;
        if (box[j].integer && constrained) ranges.push_back({Terms{{j, 1}}, box[j].lower, box[j].upper});
    }
    for (const Row &row : model.rows) {
        if (!has_only_integers(row.terms, box) || row.is_equality()) continue;
        const auto end = [&](int sign) {
            const Activity extreme = activity(row.terms, box, sign);
            return extreme.open == 0 ? Bound(extreme.sum) : Bound();
        };
        Row &copy = ranges.emplace_back(row);
        intersect(copy.lower, copy.upper, end(-1), end(1));
    }
    std::erase_if(ranges, [](const Row &row) { return !row.lower || !row.upper || *row.lower > *row.upper; });
    return ranges;
}

std::vector<Row> unit_ranges(const Model &model) {
    std::vector<Row> ranges = model.rows;
    for (size_t j = 0; j < model.variables.size(); ++j)
        ranges.push_back({Terms{{j, 1}}, model.variables[j].lower, model.variables[j].upper});
    std::erase_if(ranges, [&](const Row &row) {
        return (!row.lower && !row.upper) || row.is_equality() || !has_only_integers(row.terms, model.variables);
    });
    for (Row &row : ranges) row.lower ? row.upper = row.lower : row.lower = row.upper;
    return ranges;
}

// A side that is given is taken as reached, unless the row has two.
std::vector<Row> measured_ranges(const Model &model, Budget &budget) {
    const size_t n = model.variables.size();
    const lp::Image image = lp::image_of(lp::program_of({model.variables, model.rows}, true, budget).program, budget);
    lp::Simplex simplex(image, budget);
    const bool mixed = count_integers(model) < n;
    std::vector<Row> ranges;
    for (size_t v = 0; v < n + model.rows.size(); ++v) {
        Row row = v < n ? Row{Terms{{v, 1}}, model.variables[v].lower, model.variables[v].upper} : model.rows[v - n];
        if (!has_only_integers(row.terms, model.variables) || row.is_equality()) continue;
        if (!row.lower && !row.upper && !mixed) continue;
        if (row.lower && row.upper) row.lower = row.upper = std::nullopt;
        if (!measure_sides(simplex, v, power_of_two(v < n ? 0 : image.row_shift[v - n]), row)) return {};
        if (row.lower > row.upper) row.lower.swap(row.upper);
        ranges.push_back(std::move(row));
    }
    return ranges;
}

} // namespace dioph
