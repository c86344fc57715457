// Reductions of single rows and of pairs. They keep the set of solutions as it is.
#include <algorithm>

#include "solver/branch/presolve.hpp"

namespace dioph::branch {
namespace {

void negate(Constraint &row) {
    for (Entry &entry : row.entries) entry.value = -entry.value;
    std::swap(row.sides.lower, row.sides.upper);
    if (row.sides.lower) *row.sides.lower = -*row.sides.lower;
    if (row.sides.upper) *row.sides.upper = -*row.sides.upper;
}

Range activity_of(const Constraint &row, const Problem &problem, Budget &budget) {
    budget.spend_products(2 * row.entries.size() + 4, row.entries.empty() ? 0 : bits(row.entries[0].value));
    return activity(row.entries, problem.program.bounds);
}

// Bit s is set if the row can exceed its least value by s, for s up to `most`. Each range is split into 1, 2, 4, ...
Integer reachable_sums(const Constraint &row, const std::vector<Range> &box, unsigned long most, Budget &budget) {
    Integer sums = 1;
    for (const Entry &entry : row.entries) {
        const Integer size = abs(entry.value), width = *box[entry.column].upper - *box[entry.column].lower;
        if (size > most) continue;
        unsigned long left = std::min<Integer>(width, most / size).get_ui();
        for (unsigned long part = 1; left > 0; left -= part, part *= 2) {
            budget.spend(100 + most / 32);
            part = std::min(part, left);
            sums |= sums << part * size.get_ui();
            mpz_tdiv_r_2exp(sums.get_mpz_t(), sums.get_mpz_t(), most + 1);
        }
    }
    return sums;
}

// Lowers the upper side to a value that the row can take.
bool round_upper_side(Constraint &row, const Problem &problem, Budget &budget) {
    const Range range = activity_of(row, problem, budget);
    if (!row.sides.upper || !range.lower || !range.upper) return false;
    const Integer room = *row.sides.upper - *range.lower;
    if (room < 0 || room * row.entries.size() > 200'000'000) return false;
    const Integer sums = reachable_sums(row, problem.program.bounds, room.get_ui(), budget);
    if (room == bits(sums) - 1) return false;
    row.sides.upper = *range.lower + (bits(sums) - 1);
    return true;
}

} // namespace

bool drop_redundant_sides(Problem &problem, Budget &budget) {
    bool changed = false;
    for (Constraint &row : problem.program.rows) {
        const Range range = activity_of(row, problem, budget);
        const bool lower = row.sides.lower && range.lower && *range.lower >= *row.sides.lower;
        const bool upper = row.sides.upper && range.upper && *range.upper <= *row.sides.upper;
        if (row.sides.is_point() && lower != upper) continue; // an equality says more to the other steps
        if (lower) row.sides.lower.reset();
        if (upper) row.sides.upper.reset();
        changed = changed || lower || upper;
    }
    return changed;
}

// Let a . x <= b be broken by at most `excess` over the box. If an integer column has |a_j| > excess, the row holds as
// soon as that column leaves its worst bound. It still does with |a_j| = excess, and b follows so that the row is the
// same at that bound.
bool tighten_coefficients(Problem &problem, Budget &budget) {
    bool changed = false;
    for (Constraint &row : problem.program.rows) {
        if (row.sides.lower.has_value() == row.sides.upper.has_value()) continue;
        if (row.sides.lower) negate(row);
        const IntegerBound most = activity_of(row, problem, budget).upper;
        if (!most || *most <= *row.sides.upper) continue;
        const Integer excess = *most - *row.sides.upper;
        for (Entry &entry : row.entries) {
            if (problem.integer[entry.column] == 0 || abs(entry.value) <= excess) continue;
            const Range &range = problem.program.bounds[entry.column];
            const Integer reduced = sgn(entry.value) * excess;
            *row.sides.upper -= (entry.value - reduced) * (entry.value > 0 ? *range.upper : *range.lower);
            entry.value = reduced;
            changed = true;
        }
    }
    return changed;
}

bool round_sides_to_sums(Problem &problem, Budget &budget) {
    bool changed = false;
    const uint64_t end_of_work = budget.counters.work + 20'000'000;
    for (Constraint &row : problem.program.rows) {
        if (budget.counters.work > end_of_work || !problem.is_integer(row.entries)) continue;
        for (int side = 0; side < 2; ++side) {
            changed = round_upper_side(row, problem, budget) || changed;
            negate(row);
        }
    }
    return changed;
}

bool merge_parallel_rows(Problem &problem, Budget &budget) {
    std::vector<Constraint *> rows;
    for (Constraint &row : problem.program.rows) {
        if (!row.entries.empty() && row.entries[0].value < 0) negate(row);
        rows.push_back(&row);
    }
    const auto before = [&](const Constraint *a, const Constraint *b) {
        budget.spend(30);
        return std::lexicographical_compare(a->entries.begin(), a->entries.end(), b->entries.begin(), b->entries.end(),
                                            [](const Entry &x, const Entry &y) {
                                                return x.column != y.column ? x.column < y.column : x.value < y.value;
                                            });
    };
    std::stable_sort(rows.begin(), rows.end(), before);
    bool changed = false;
    for (size_t k = 1; k < rows.size(); ++k) {
        if (before(rows[k - 1], rows[k])) continue;
        narrow(rows[k]->sides, std::exchange(rows[k - 1]->sides, {}));
        changed = true;
    }
    return changed;
}

} // namespace dioph::branch
