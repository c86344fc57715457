#include "solver/ball/box.hpp"

#include <algorithm>

#include "lattice/kernel.hpp"
#include "lattice/reduce.hpp"

namespace dioph::ball {
namespace {

std::optional<AffineLattice> solve_equalities(const SortedRows &rows, Budget &budget) {
    if (rows.equalities.empty()) return AffineLattice{IntegerVector(rows.variables), identity_matrix(rows.variables)};
    IntegerMatrix matrix;
    IntegerVector sides;
    for (const IntegerRow &row : rows.equalities) {
        IntegerVector &entries = matrix.emplace_back(rows.variables);
        for (const IntegerTerm &term : row.terms) entries[term.column] = term.value;
        sides.push_back(row.upper);
    }
    return integer_solutions(matrix, sides, rows.variables, budget);
}

// A common multiple of the widths if there is a small one. Otherwise a number so large that rounding the weights down
// costs little.
Integer common_scale(const IntegerVector &widths) {
    Integer enough = max_norm(widths) << 12, multiple = 1;
    for (const Integer &width : widths) {
        multiple = lcm(multiple, width);
        if (multiple > enough) return enough;
    }
    return multiple;
}

// Appends the range as a column, without its weight. False if it is constant and broken.
bool add_range(Box &box, const IntegerRow &row, const AffineLattice &lattice, Budget &budget) {
    IntegerVector column;
    column.reserve(lattice.basis.size());
    for (const IntegerVector &vector : lattice.basis) {
        column.push_back(row.value_at(vector.data()));
        budget.spend_products(row.terms.size(), bits(column.back()));
    }
    const Integer value = row.value_at(lattice.origin.data());
    if (is_zero(column)) return row.lower <= value && value <= row.upper;
    for (size_t k = 0; k < column.size(); ++k) box.basis[k].push_back(std::move(column[k] <<= 1));
    box.origin.emplace_back(2 * value - row.lower - row.upper);
    box.widths.emplace_back(row.upper - row.lower);
    return true;
}

void weigh_ranges(Box &box, Budget &budget) {
    box.scale = common_scale(box.widths);
    const size_t length = max_bits(box.basis) + bits(box.scale);
    require_room(budget.sizes, double(box.dimension()) * double(box.widths.size()), double(length), "a scaled basis");
    for (size_t i = 0; i < box.widths.size(); ++i) {
        const Integer weight = box.scale / box.widths[i];
        box.limits.emplace_back(weight * box.widths[i]);
        if (weight == 1) continue;
        budget.spend_products(box.dimension(), length);
        box.origin[i] *= weight;
        for (IntegerVector &vector : box.basis) vector[i] *= weight;
    }
}

void subtract_vector(IntegerVector &point, const Integer &multiple, const IntegerVector &vector, Budget &budget) {
    if (sgn(multiple) == 0) return;
    budget.spend_products(point.size(), bits(multiple));
    for (size_t c = 0; c < point.size(); ++c) subtract_product(point[c], multiple, vector[c]);
}

// Whether the cube's entries of a vector are short enough for the error bound in geometry.cpp to come out small.
bool suits_doubles(const Box &box, const IntegerVector &vector) {
    const size_t longest = bits(box.scale) + 10;
    return std::all_of(vector.begin(), vector.begin() + static_cast<ptrdiff_t>(box.ranges()),
                       [&](const Integer &entry) { return bits(entry) <= longest; });
}

// Gram-Schmidt without fractions, of the basis followed by the origin. Entry [i][i] is the Gram determinant of the
// vectors up to i, and entry [i][j] is entry [j][j] times the coefficient of Gram-Schmidt vector j in vector i.
IntegerMatrix exact_gram_schmidt(const Box &box, Budget &budget) {
    const size_t n = box.dimension();
    const auto vector = [&](size_t i) -> const IntegerVector & { return i < n ? box.basis[i] : box.origin; };
    const size_t length = std::max(max_bits(box.basis), max_bits(box.origin));
    require_room(budget.sizes, double(n) * double(n), double(n) * double(length), "an exact Gram-Schmidt form");
    IntegerMatrix form(n + 1);
    for (size_t i = 0; i <= n; ++i) {
        form[i].resize(i + 1);
        for (size_t j = 0; j <= i; ++j) {
            Integer &entry = form[i][j];
            budget.spend_products(box.ranges(), length);
            for (size_t c = 0; c < box.ranges(); ++c) add_product(entry, vector(i)[c], vector(j)[c]);
            for (size_t k = 0; k < j; ++k) {
                budget.spend_products(3, bits(entry));
                entry *= form[k][k];
                subtract_product(entry, form[i][k], form[j][k]);
                if (k > 0) divide_exactly(entry, form[k - 1][k - 1]);
            }
        }
    }
    return form;
}

} // namespace

std::optional<Box> box_of(const SortedRows &rows, Budget &budget) {
    require_room(budget.sizes, double(rows.variables + 1) * double(rows.variables + rows.ranges.size()), 64,
                 "a basis for enumeration");
    const std::optional<AffineLattice> lattice = solve_equalities(rows, budget);
    if (!lattice) return std::nullopt;
    Box box;
    box.basis.resize(lattice->basis.size());
    for (IntegerVector &vector : box.basis) vector.reserve(rows.ranges.size() + rows.variables);
    for (const IntegerRow &row : rows.ranges) {
        if (!add_range(box, row, *lattice, budget)) return std::nullopt;
    }
    weigh_ranges(box, budget);
    box.origin.insert(box.origin.end(), lattice->origin.begin(), lattice->origin.end());
    for (size_t k = 0; k < box.dimension(); ++k) {
        box.basis[k].insert(box.basis[k].end(), lattice->basis[k].begin(), lattice->basis[k].end());
    }
    budget.counters.saw_bits(std::max(max_bits(box.basis), max_bits(box.origin)));
    lll(box.basis, box.ranges(), budget);
    centre_origin(box, budget);
    return box;
}

void centre_origin(Box &box, Budget &budget) {
    if (box.dimension() == 0) return;
    const IntegerVector target(box.origin.begin(), box.origin.begin() + static_cast<ptrdiff_t>(box.ranges()));
    const IntegerVector multiples = nearest_plane(box.basis, box.ranges(), target, budget);
    for (size_t k = 0; k < box.dimension(); ++k) subtract_vector(box.origin, multiples[k], box.basis[k], budget);
}

bool holds_origin(const Box &box) {
    for (size_t i = 0; i < box.ranges(); ++i) {
        if (mpz_cmpabs(box.origin[i].get_mpz_t(), box.limits[i].get_mpz_t()) > 0) return false;
    }
    return true;
}

// A solution has squared length at most R = m * scale^2, and so has its projection on any Gram-Schmidt vector. If the
// last of those has squared length above 4 R, every coefficient but the nearest puts the projection beyond R.
bool drop_long_vectors(Box &box, Budget &budget) {
    const auto suits = [&](const IntegerVector &vector) { return suits_doubles(box, vector); };
    if (suits(box.origin) && std::all_of(box.basis.begin(), box.basis.end(), suits)) return true;
    IntegerMatrix form = exact_gram_schmidt(box, budget);
    budget.counters.saw_bits(max_bits(form));
    const Integer room = box.scale * box.scale * box.ranges(), one = 1;
    const auto volume = [&](size_t count) -> const Integer & { return count == 0 ? one : form[count - 1][count - 1]; };
    IntegerVector &along = form.back();
    if (along.back() > room * volume(box.dimension())) return false;
    for (size_t k = box.dimension(); k-- > 0 && volume(k + 1) > 4 * room * volume(k);) {
        const Integer multiple = round_div(along[k], volume(k + 1));
        for (size_t j = 0; j <= k; ++j) subtract_product(along[j], multiple, form[k][j]);
        if (along[k] * along[k] > room * volume(k) * volume(k + 1)) return false;
        subtract_vector(box.origin, multiple, box.basis[k], budget);
        box.basis.pop_back();
    }
    centre_origin(box, budget);
    return true;
}

} // namespace dioph::ball
