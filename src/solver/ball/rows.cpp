#include "solver/ball/rows.hpp"

#include <algorithm>
#include <cstdint>

namespace dioph::ball {
namespace {

// Far from the powers of two whose neighbours serve as moduli in models.
constexpr uint64_t rank_prime = 3'141'592'661;

void file_row(SortedRows &sorted, const Terms &terms, const Bound &lower, const Bound &upper, Budget &budget) {
    if (!lower && !upper) return;
    Integer multiplier = 1;
    for (const Term &term : terms) {
        budget.spend_products(1, bits(multiplier) + bits(term.value));
        if (!is_integer(term.value)) multiplier = lcm(multiplier, term.value.get_den());
    }
    if (!upper) multiplier = -multiplier;
    require_room(budget.sizes, double(terms.size()), double(bits(multiplier)), "a row without fractions");
    IntegerRow row;
    row.terms.reserve(terms.size());
    for (const Term &term : terms) {
        Integer value = term.value.get_num() * multiplier;
        if (!is_integer(term.value)) divide_exactly(value, term.value.get_den());
        row.terms.push_back({term.column, std::move(value)});
    }
    const Rational &top = upper ? *upper : *lower;
    row.upper = floor_div(top.get_num() * multiplier, top.get_den());
    if (!lower || !upper) {
        sorted.ceilings.push_back(std::move(row));
        return;
    }
    row.lower = ceil_div(lower->get_num() * multiplier, lower->get_den());
    if (row.lower > row.upper) sorted.contradictory = true;
    (row.lower < row.upper ? sorted.ranges : sorted.equalities).push_back(std::move(row));
}

// Rows modulo the prime in echelon form: pivots[c] is empty or starts in column c.
class ModularRank {
  public:
    explicit ModularRank(size_t columns) : pivots_(columns) {}
    bool full() const { return rank_ == pivots_.size(); }

    void add(std::vector<uint64_t> row, Budget &budget) {
        for (size_t c = 0; c < row.size(); ++c) {
            if (row[c] == 0) continue;
            const std::vector<uint64_t> &pivot = pivots_[c];
            if (pivot.empty()) {
                pivots_[c] = std::move(row);
                ++rank_;
                return;
            }
            budget.spend(4 * row.size());
            const uint64_t factor = rank_prime - row[c];
            for (size_t j = c; j < row.size(); ++j) {
                row[j] = (row[j] * pivot[c] % rank_prime + pivot[j] * factor) % rank_prime;
            }
        }
    }

  private:
    std::vector<std::vector<uint64_t>> pivots_;
    size_t rank_ = 0;
};

} // namespace

Integer IntegerRow::value_at(const Integer *x) const {
    Integer sum;
    for (const IntegerTerm &term : terms) add_product(sum, term.value, x[term.column]);
    return sum;
}

bool may_be_confined(const Model &model) {
    size_t two_sided = 0;
    for (const Variable &variable : model.variables) {
        if (!variable.integer) return false;
        two_sided += variable.lower && variable.upper ? 1 : 0;
    }
    for (const Row &row : model.rows) two_sided += row.lower && row.upper ? 1 : 0;
    return two_sided >= model.variables.size();
}

SortedRows sort_rows(const Model &model, Budget &budget) {
    SortedRows sorted;
    sorted.variables = model.variables.size();
    Terms unit{{0, 1}};
    for (const Variable &variable : model.variables) {
        file_row(sorted, unit, variable.lower, variable.upper, budget);
        ++unit[0].column;
    }
    for (const Row &row : model.rows) file_row(sorted, row.terms, row.lower, row.upper, budget);
    return sorted;
}

bool is_confined(const SortedRows &rows, Budget &budget) {
    std::vector<bool> bounded(rows.variables);
    for (const auto *list : {&rows.equalities, &rows.ranges}) {
        for (const IntegerRow &row : *list) {
            if (row.terms.size() == 1) bounded[row.terms[0].column] = true;
        }
    }
    std::vector<size_t> place(rows.variables);
    size_t unbounded = 0;
    for (size_t j = 0; j < rows.variables; ++j) place[j] = bounded[j] ? 0 : unbounded++;
    ModularRank rank(unbounded);
    for (const auto *list : {&rows.equalities, &rows.ranges}) {
        for (const IntegerRow &row : *list) {
            if (rank.full()) return true;
            std::vector<uint64_t> residues(unbounded);
            for (const auto &[column, value] : row.terms) {
                budget.spend(20 + bits(value) / 32);
                if (!bounded[column]) residues[place[column]] = mpz_fdiv_ui(value.get_mpz_t(), rank_prime);
            }
            rank.add(std::move(residues), budget);
        }
    }
    return rank.full();
}

} // namespace dioph::ball
