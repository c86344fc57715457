#include "model/model.hpp"

#include <algorithm>

namespace dioph {
namespace {

template <class Number>
Terms nonzero_terms(const std::vector<Number> &coefficients) {
    Terms terms;
    terms.reserve(std::count_if(coefficients.begin(), coefficients.end(), [](const Number &x) { return sgn(x) != 0; }));
    for (size_t j = 0; j < coefficients.size(); ++j) {
        if (sgn(coefficients[j]) != 0) terms.push_back({j, coefficients[j]});
    }
    return terms;
}

size_t bound_bits(const Bound &bound) { return bound ? bits(*bound) : 0; }

} // namespace

void normalize(Terms &terms) {
    const auto by_column = [](const Term &a, const Term &b) { return a.column < b.column; };
    if (!std::is_sorted(terms.begin(), terms.end(), by_column)) std::sort(terms.begin(), terms.end(), by_column);
    size_t kept = 0;
    for (size_t i = 0; i < terms.size(); ++i) {
        if (kept > 0 && terms[kept - 1].column == terms[i].column) {
            terms[kept - 1].value += terms[i].value;
        } else {
            if (kept != i) terms[kept] = std::move(terms[i]);
            ++kept;
        }
    }
    terms.resize(kept);
    std::erase_if(terms, [](const Term &term) { return sgn(term.value) == 0; });
}

Terms sparse(const RationalVector &coefficients) { return nonzero_terms(coefficients); }
Terms sparse(const IntegerVector &coefficients) { return nonzero_terms(coefficients); }

RationalVector dense(const Terms &terms, size_t columns) {
    RationalVector coefficients(columns);
    for (const Term &term : terms) coefficients[term.column] = term.value;
    return coefficients;
}

Rational evaluate(const Terms &terms, const RationalVector &point) {
    Rational sum;
    for (const Term &term : terms) add_product(sum, term.value, point[term.column]);
    return sum;
}

void intersect(Bound &lower, Bound &upper, const Bound &other_lower, const Bound &other_upper) {
    if (other_lower && (!lower || *other_lower > *lower)) lower = other_lower;
    if (other_upper && (!upper || *other_upper < *upper)) upper = other_upper;
}

void restrict_variable(Variable &variable, const Rational &factor, const Bound &lower, const Bound &upper) {
    const auto divided = [&](const Bound &side) { return side && factor != 1 ? Bound(*side / factor) : side; };
    Bound least = divided(sgn(factor) > 0 ? lower : upper), most = divided(sgn(factor) > 0 ? upper : lower);
    if (variable.integer && least && !is_integer(*least)) least = ceil_of(*least);
    if (variable.integer && most && !is_integer(*most)) most = floor_of(*most);
    intersect(variable.lower, variable.upper, least, most);
}

size_t max_bits(const Terms &terms) {
    size_t most = 0;
    for (const Term &term : terms) most = std::max(most, bits(term.value));
    return most;
}

size_t max_bits(const Row &row) {
    return std::max({max_bits(row.terms), bound_bits(row.lower), bound_bits(row.upper)});
}

size_t max_bits(const Model &model) {
    size_t most = 0;
    for (const Variable &v : model.variables) most = std::max({most, bound_bits(v.lower), bound_bits(v.upper)});
    for (const Row &row : model.rows) most = std::max(most, max_bits(row));
    for (const Objective &objective : model.objectives) most = std::max(most, max_bits(objective.terms));
    return most;
}

} // namespace dioph
