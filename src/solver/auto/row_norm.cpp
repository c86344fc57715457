#include "solver/auto/row_norm.hpp"

#include "solver/paper/reduce.hpp"
#include "solver/plainly_bounded.hpp"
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

// The bounds and rows over integer variables that have a range, given or implied.
Model ranged_rows(const Model &model, Budget &budget) {
    const std::vector<Variable> box = implied_box(model, budget);
    Model ranged;
    for (size_t j = 0; j < box.size(); ++j) {
        const bool constrained = model.variables[j].lower || model.variables[j].upper;
        ranged.variables.push_back({box[j].integer});
        if (box[j].integer && constrained) ranged.rows.push_back({{{j, 1}}, box[j].lower, box[j].upper});
    }
    for (const Row &row : model.rows) {
        if (!has_only_integers(row.terms, box) || row.is_equality()) continue;
        const auto end = [&](int sign) {
            const Activity extreme = activity(row.terms, box, sign);
            return extreme.open == 0 ? Bound(extreme.sum) : Bound();
        };
        Row &copy = ranged.rows.emplace_back(row);
        intersect(copy.lower, copy.upper, end(-1), end(1));
    }
    std::erase_if(ranged.rows, [](const Row &row) { return !row.lower || !row.upper || *row.lower > *row.upper; });
    return ranged;
}

} // namespace

std::optional<Frame> reduce_in_row_norm(const Model &model, const Frame &frame, Budget &budget) {
    Model ranged = ranged_rows(model, budget);
    // As objectives, the rows come through the substitution one for one.
    Model forms{ranged.variables};
    for (Row &row : ranged.rows) forms.objectives.push_back({std::move(row.terms)});
    forms = substitute(forms, frame, budget);
    IntegerVector widths;
    for (size_t i = 0; i < ranged.rows.size(); ++i) {
        Row &row = ranged.rows[i];
        row.terms = std::move(forms.objectives[i].terms);
        widths.push_back(floor_of(row.upper.value_or(0) - row.lower.value_or(0)) + 1);
    }
    std::vector<bool> is_integer(frame.axes.size());
    std::fill_n(is_integer.begin(), frame.integers, true);
    if (!two_sided_rows_span(ranged, is_integer, budget)) return std::nullopt;

    const Integer widest = 8 * max_norm(widths);
    IntegerMatrix images(frame.integers, IntegerVector(widths.size()));
    IntegerVector centre;
    for (size_t i = 0; i < widths.size(); ++i) {
        const Row &row = ranged.rows[i];
        const Integer scale = widest / widths[i];
        for (const Term &term : row.terms) images[term.column][i] = scale * term.value.get_num();
        const Rational middle = (row.lower.value_or(0) + row.upper.value_or(0)) / 2;
        centre.push_back(round_of(scale * (middle - forms.objectives[i].constant)));
    }
    return reduce_frame(frame, std::move(images), centre, Reduction::lll, budget).frame;
}

} // namespace dioph
