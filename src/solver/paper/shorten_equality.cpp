#include "solver/paper/shorten_equality.hpp"

#include "lp/tableau.hpp"
#include "solver/tidy.hpp"
#include "weights/decompose.hpp"

namespace dioph {
namespace {

// The coefficients, and then the side.
RationalVector entries_of_equality(const Row &equality) {
    RationalVector entries;
    for (const Term &term : equality.terms) entries.push_back(term.value);
    entries.push_back(equality.lower.value_or(0));
    return entries;
}

Row equality_with_entries(const Row &pattern, const IntegerVector &entries) {
    Row row{{}, entries.back(), entries.back()};
    for (size_t i = 0; i < pattern.terms.size(); ++i) {
        if (sgn(entries[i]) != 0) row.terms.push_back({pattern.terms[i].column, entries[i]});
    }
    return row;
}

} // namespace

std::vector<Row> shorten_equality(const Row &equality, const Integer &reach, Budget &budget) {
    std::vector<Row> pieces;
    for (const DecompositionTerm &term : decompose(entries_of_equality(equality), reach + 2, budget)) {
        pieces.push_back(equality_with_entries(equality, term.v));
    }
    ++budget.counters.shortened;
    return pieces;
}

const Integer &Shortener::reach() {
    if (reach_) return *reach_;
    Integer sum = 0;
    auto tableau = tableau_of(model_, budget_);
    const bool feasible = tableau && tableau->make_feasible();
    for (size_t j = 0; feasible && j < model_.variables.size(); ++j) {
        if (!model_.variables[j].integer) continue;
        Integer furthest = 0;
        for (const int sign : {1, -1}) {
            ensure(tableau->push(j, sign), "an engine's integer variables are bounded");
            furthest = std::max(furthest, floor_of(abs(tableau->value(j))));
        }
        sum += furthest;
    }
    return reach_.emplace(sum);
}

void Shortener::append(std::vector<Row> &equalities, Row equality) {
    if (!has_only_integers(equality.terms, model_.variables)) return equalities.push_back(std::move(equality));
    const IntegerVector entries = coprime_integers(entries_of_equality(equality));
    const size_t n = entries.size();
    // The bound is above 2^(n^2+n) whatever the reach, which takes 2n linear programs to find.
    const bool too_long = max_bits(entries) > n * n + n && max_norm(entries) > decomposition_bound(n, reach() + 2);
    if (!too_long && !forced_) return equalities.push_back(equality_with_entries(equality, entries));
    for (Row &piece : shorten_equality(equality, reach(), budget_)) equalities.push_back(std::move(piece));
}

} // namespace dioph
