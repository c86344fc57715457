#include "equivalence/shrink/rewrite.hpp"

#include <algorithm>

#include "equivalence/polish.hpp"
#include "equivalence/row/shorten.hpp"
#include "weights/scaling.hpp"

namespace dioph {
namespace {

bool is_fixed_range(const Variable &range) { return range.lower && range.upper && *range.lower == *range.upper; }

RationalVector coefficients_of(const Terms &terms) {
    RationalVector coefficients;
    for (const Term &term : terms) coefficients.push_back(term.value);
    return coefficients;
}

Terms with_coefficients(const Terms &terms, const IntegerVector &coefficients) {
    Terms result;
    for (size_t k = 0; k < terms.size(); ++k) {
        if (sgn(coefficients[k]) != 0) result.push_back({terms[k].column, coefficients[k]});
    }
    return result;
}

IntegerBox box_of_terms(const Terms &terms, const Ranges &ranges) {
    IntegerBox box;
    for (const Term &term : terms) {
        box.lower.push_back(ranges[term.column].lower.value_or(0).get_num());
        box.upper.push_back(ranges[term.column].upper.value_or(0).get_num());
    }
    return box;
}

// Moves fixed variables to the sides, and drops a side of a range that cannot be passed.
Row without_idle_parts(Row row, const Ranges &ranges) {
    std::erase_if(row.terms, [&](const Term &term) {
        if (!is_fixed_range(ranges[term.column])) return false;
        const Rational value = extreme_value(term, ranges, 1).value_or(0);
        if (row.lower) *row.lower -= value;
        if (row.upper) *row.upper -= value;
        return true;
    });
    const Bound least = extreme_value(row.terms, ranges, -1), most = extreme_value(row.terms, ranges, 1);
    const bool lower_idle = !row.lower || (least && *least >= *row.lower);
    const bool upper_idle = !row.upper || (most && *most <= *row.upper);
    if (lower_idle && upper_idle) {
        return {{}, row.lower ? Bound(0) : Bound(), row.upper ? Bound(0) : Bound(), row.name};
    }
    if (row.is_equality()) return row;
    if (lower_idle) row.lower.reset();
    if (upper_idle) row.upper.reset();
    return row;
}

// Coefficient tightening. If the greatest value of a . x passes the upper side by g, the row holds as soon as an
// integer variable with |a_j| >= g is one step from the end that gives that value. Any size of a_j from g up says the
// same, when the side moves so that nothing changes at that end. A lower side is the mirror image.
Row with_tight_coefficients(Row row, const Ranges &ranges) {
    if (row.lower.has_value() == row.upper.has_value()) return row;
    const int sign = row.upper ? 1 : -1;
    Bound &side = row.upper ? row.upper : row.lower;
    const Bound extreme = extreme_value(row.terms, ranges, sign);
    if (!side || !extreme || sign * cmp(*extreme, *side) <= 0) return row;
    const Integer enough = ceil_of(abs(*extreme - *side));
    for (Term &term : row.terms) {
        if (!ranges[term.column].integer || abs(term.value) <= enough) continue;
        *side -= extreme_value(term, ranges, sign).value_or(0);
        term.value = sgn(term.value) * enough;
        *side += extreme_value(term, ranges, sign).value_or(0);
    }
    return row;
}

// The row times the factor that makes its numbers coprime integers, if that is shorter.
Row rescaled(const Row &row, const Budget &budget) {
    RationalVector numbers = coefficients_of(row.terms);
    numbers.push_back(row.lower.value_or(0));
    numbers.push_back(row.upper.value_or(0));
    const IntegerVector scaled = scaled_to_integers(numbers, budget.sizes);
    if (max_bits(scaled) >= max_bits(row)) return row;
    const size_t n = row.terms.size();
    return {with_coefficients(row.terms, scaled), row.lower ? Bound(scaled[n]) : Bound(),
            row.upper ? Bound(scaled[n + 1]) : Bound(), row.name};
}

} // namespace

size_t max_bits(const Objective &objective) { return std::max(max_bits(objective.terms), bits(objective.constant)); }

const Term *first_obstacle(const Terms &terms, const Ranges &ranges) {
    const auto found = std::find_if(terms.begin(), terms.end(), [&](const Term &term) {
        const Variable &range = ranges[term.column];
        return !is_fixed_range(range) && !(range.integer && range.lower && range.upper);
    });
    return found == terms.end() ? nullptr : &*found;
}

Row rewritten(const Row &row, const Ranges &ranges, uint64_t effort, Budget &budget) {
    budget.spend_products(100 * row.terms.size() + 1, max_bits(row));
    Row plain = without_idle_parts(row, ranges);
    const bool compressible = first_obstacle(plain.terms, ranges) == nullptr;
    if (!compressible) plain = with_tight_coefficients(std::move(plain), ranges);
    const auto is_integer_term = [&](const Term &term) { return ranges[term.column].integer; };
    if (!std::all_of(plain.terms.begin(), plain.terms.end(), is_integer_term)) return rescaled(plain, budget);

    IntegerRow result = integer_row(coefficients_of(plain.terms), plain.lower, plain.upper, budget);
    if (compressible) result = shorten_row(result, box_of_terms(plain.terms, ranges), effort, budget);
    return {with_coefficients(plain.terms, result.weights), result.lower ? Bound(*result.lower) : Bound(),
            result.upper ? Bound(*result.upper) : Bound(), row.name};
}

// Two points of a box differ by at most its widths, so keeping the signs over those keeps their order.
Objective rewritten(const Objective &objective, const Ranges &ranges, uint64_t effort, Budget &budget) {
    Terms terms = objective.terms;
    std::erase_if(terms, [&](const Term &term) { return is_fixed_range(ranges[term.column]); });
    IntegerVector weights = scaled_to_integers(coefficients_of(terms), budget.sizes);
    if (first_obstacle(terms, ranges) == nullptr) {
        IntegerBox box = box_of_terms(terms, ranges);
        for (size_t k = 0; k < terms.size(); ++k) box.upper[k] -= box.lower[k];
        weights = compress_and_polish(weights, SignSet::box(box.upper), effort, budget);
    }
    return {with_coefficients(terms, weights), 0, objective.maximize, objective.name};
}

} // namespace dioph
