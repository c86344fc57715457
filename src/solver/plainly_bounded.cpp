#include "solver/plainly_bounded.hpp"

#include <algorithm>
#include <array>

namespace dioph {
namespace {

// Whether each variable is known to be bounded below (entry 0) and above (entry 1).
using KnownEnds = std::vector<std::array<bool, 2>>;

// A row with an upper side (`end` 1) bounds a term above if all its other terms are bounded below, and conversely.
bool pass_ends_on(const Row &row, int end, KnownEnds &known) {
    const auto end_of = [&](const Term &term, int term_end) -> bool & {
        return known[term.column][sgn(term.value) > 0 ? term_end : 1 - term_end];
    };
    const auto open =
        std::count_if(row.terms.begin(), row.terms.end(), [&](const Term &t) { return !end_of(t, 1 - end); });
    bool changed = false;
    for (const Term &term : row.terms) {
        if (open > (end_of(term, 1 - end) ? 0 : 1) || end_of(term, end)) continue;
        end_of(term, end) = changed = true;
    }
    return changed;
}

bool integers_have_both_ends(const Model &model, const KnownEnds &known) {
    for (size_t j = 0; j < known.size(); ++j) {
        if (model.variables[j].integer && !(known[j][0] && known[j][1])) return false;
    }
    return true;
}

} // namespace

// A minor that is not zero modulo a prime is not zero.
bool two_sided_rows_span(const Model &model, const std::vector<bool> &open, Budget &budget) {
    constexpr uint64_t prime = 2147483629;
    constexpr size_t most_columns = 1000;
    std::vector<size_t> place(open.size());
    size_t columns = 0;
    for (size_t j = 0; j < open.size(); ++j) place[j] = open[j] ? columns++ : 0;
    const auto two_sided = [](const Row &row) { return row.lower && row.upper; };
    const size_t rows = std::count_if(model.rows.begin(), model.rows.end(), two_sided);
    if (rows < columns || columns > most_columns) return false;
    std::vector<std::vector<uint64_t>> echelon(columns); // by the column of the first entry
    size_t rank = 0;
    for (const Row &row : model.rows) {
        if (rank == columns) break;
        if (!two_sided(row)) continue;
        std::vector<uint64_t> residues(columns);
        for (const Term &term : row.terms) {
            if (open[term.column]) residues[place[term.column]] = mpz_fdiv_ui(term.value.get_num_mpz_t(), prime);
        }
        for (size_t j = 0; j < columns; ++j) {
            if (residues[j] == 0) continue;
            if (echelon[j].empty()) {
                echelon[j] = std::move(residues);
                ++rank;
                break;
            }
            budget.spend(2 * columns);
            const uint64_t keep = echelon[j][j], take = prime - residues[j];
            for (size_t i = j; i < columns; ++i) residues[i] = (keep * residues[i] + take * echelon[j][i]) % prime;
        }
    }
    return rank == columns;
}

bool plainly_bounded(const Model &model, Budget &budget) {
    KnownEnds known;
    known.reserve(model.variables.size());
    for (const Variable &v : model.variables) known.push_back({v.lower.has_value(), v.upper.has_value()});
    for (bool changed = true; changed;) {
        if (integers_have_both_ends(model, known)) return true;
        changed = false;
        for (const Row &row : model.rows) {
            budget.spend(10 * row.terms.size());
            if (row.lower) changed |= pass_ends_on(row, 0, known);
            if (row.upper) changed |= pass_ends_on(row, 1, known);
        }
    }
    std::vector<bool> open;
    for (const auto &[below, above] : known) open.push_back(!below || !above);
    return two_sided_rows_span(model, open, budget);
}

} // namespace dioph
