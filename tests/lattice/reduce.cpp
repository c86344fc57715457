// LLL, nearest plane and kernels against their definitions in exact arithmetic.
#include "lattice/reduce.hpp"

#include <cmath>

#include "lattice/exact_checks.hpp"
#include "lattice/kernel.hpp"

using namespace dioph;
using namespace dioph::test;

namespace {

// Independent rows of one of several awkward shapes.
IntegerMatrix awkward_basis(Random &random, size_t size, size_t columns) {
    for (;;) {
        IntegerMatrix basis = random_matrix(random, size, columns, random.one_in(2) ? 3 : random.between(1, 200));
        const long spread = random.one_in(2) ? 40 : 700;
        if (random.one_in(3)) {
            for (IntegerVector &row : basis) {
                const long shift = random.between(0, spread);
                for (Integer &entry : row) entry = (entry << shift) + random.integer(shift);
            }
        }
        for (size_t c = 0, odds = random.between(1, 8); c < columns; ++c) {
            const long shift = random.one_in(odds) ? random.between(0, spread) : 0;
            for (IntegerVector &row : basis) row[c] <<= shift;
        }
        if (ExactGram(basis, columns).d.back() == 0) continue;
        if (random.one_in(2)) disguise(random, basis, max_bits(basis) + random.between(1, 200));
        return basis;
    }
}

IntegerMatrix with_identity(IntegerMatrix basis) {
    for (size_t i = 0; i < basis.size(); ++i) {
        for (size_t j = 0; j < basis.size(); ++j) basis[i].emplace_back(i == j ? 1 : 0);
    }
    return basis;
}

// `recorded` is the reduction of with_identity(basis).
void assert_same_lattice(const IntegerMatrix &basis, const IntegerMatrix &recorded) {
    const size_t columns = basis[0].size();
    IntegerMatrix transform;
    for (const IntegerVector &row : recorded) {
        transform.emplace_back(row.begin() + columns, row.end());
        assert_true(combination(transform.back(), basis, columns) == IntegerVector(row.begin(), row.begin() + columns));
    }
    assert_true(ExactGram(transform, basis.size()).d.back() == 1);
}

void reduces_awkward_bases(void **) {
    Random random(1);
    for (int i = 0; i < cases(400); ++i) {
        const size_t size = random.between(1, 9), columns = size + random.between(0, 3);
        const IntegerMatrix basis = awkward_basis(random, size, columns);
        IntegerMatrix reduced = with_identity(basis);
        Budget budget;
        lll(reduced, columns, budget);
        assert_same_lattice(basis, reduced);
        const ExactGram gram(reduced, columns);
        assert_true(gram.is_lll_reduced());
        const std::vector<double> profile = gram_schmidt_profile(reduced, columns, budget);
        for (size_t k = 0; k < size; ++k) {
            const double rough = static_cast<double>(bits(gram.d[k + 1])) - static_cast<double>(bits(gram.d[k]));
            assert_true(std::abs(2 * profile[k] - rough) < 1.01);
        }
    }
}

void reduces_larger_bases(void **) {
    Random random(2);
    IntegerMatrix knapsack = identity_matrix(50), disguised = random_matrix(random, 25, 25, 8);
    for (IntegerVector &row : knapsack) row.push_back(random.natural(600));
    disguise(random, disguised, 512);
    for (IntegerMatrix basis : {knapsack, disguised}) {
        Budget budget;
        const Integer volume = ExactGram(basis, basis[0].size()).d.back();
        lll(basis, basis[0].size(), budget);
        const ExactGram gram(basis, basis[0].size());
        assert_true(gram.is_lll_reduced() && gram.d.back() == volume);
    }
}

void a_stop_keeps_the_lattice(void **) {
    Random random(3);
    int stops = 0;
    for (int i = 0; i < cases(60); ++i) {
        const IntegerMatrix basis = awkward_basis(random, 6, 7);
        IntegerMatrix reduced = with_identity(basis);
        Budget budget;
        stops += budget.within(random.between(1, 30000), [&] { lll(reduced, 7, budget); }) ? 0 : 1;
        assert_same_lattice(basis, reduced);
    }
    assert_true(stops > 0);
}

void nearest_plane_leaves_small_coefficients(void **) {
    Random random(4);
    for (int i = 0; i < cases(300); ++i) {
        const size_t size = random.between(1, 7), columns = size + random.between(0, 2);
        IntegerMatrix basis = awkward_basis(random, size, columns);
        Budget budget;
        lll(basis, columns, budget);
        IntegerVector rest = random_matrix(random, 1, columns, random.one_in(2) ? max_bits(basis) + 4 : 1500)[0];
        const IntegerVector near = combination(nearest_plane(basis, columns, rest, budget), basis, columns);
        for (size_t c = 0; c < columns; ++c) rest[c] -= near[c];
        basis.push_back(rest);
        assert_true(ExactGram(basis, columns).is_size_reduced(size));
    }
}

IntegerMatrix awkward_equations(Random &random, size_t columns) {
    IntegerMatrix rows = random_matrix(random, random.between(0, 5), columns, random.one_in(2) ? 2 : 150);
    for (IntegerVector &row : rows) {
        for (Integer &entry : row) entry *= random.one_in(4) ? 0 : power_of_two(random.one_in(9) ? 300 : 0);
    }
    if (random.one_in(2)) rows.push_back(combination(random_matrix(random, 1, rows.size(), 2)[0], rows, columns));
    return rows;
}

IntegerVector values_at(const IntegerMatrix &rows, const IntegerVector &x) {
    IntegerVector values;
    for (const IntegerVector &row : rows) values.push_back(dot(row, x));
    return values;
}

// If kernel and complement are a unimodular matrix, and the complement has independent values, the kernel is whole.
void splits_are_unimodular(void **) {
    Random random(5);
    for (int i = 0; i < cases(400); ++i) {
        const size_t columns = random.between(0, 8);
        const IntegerMatrix rows = awkward_equations(random, columns);
        Budget budget;
        const KernelSplit split = split_by_kernel(rows, columns, budget);
        IntegerMatrix all = split.kernel, values;
        for (const IntegerVector &x : split.kernel) assert_true(is_zero(values_at(rows, x)));
        for (const IntegerVector &x : split.complement) {
            all.push_back(x);
            values.push_back(values_at(rows, x));
        }
        assert_int_equal(all.size(), columns);
        assert_true(ExactGram(all, columns).d.back() == 1);
        assert_true(ExactGram(values, rows.size()).d.back() != 0);
        assert_true(ExactGram(split.kernel, columns).is_lll_reduced());
    }
}

void finds_planted_solutions_and_no_others(void **) {
    Random random(6);
    for (int i = 0; i < cases(400); ++i) {
        const size_t columns = random.between(1, 8);
        IntegerMatrix rows = awkward_equations(random, columns);
        IntegerVector sides = values_at(rows, random_matrix(random, 1, columns, random.between(1, 90))[0]);
        Budget budget;
        AffineLattice solutions = integer_solutions(rows, sides, columns, budget).value_or(AffineLattice());
        assert_int_equal(solutions.origin.size(), columns);
        assert_true(values_at(rows, solutions.origin) == sides);
        assert_true(solutions.basis == split_by_kernel(rows, columns, budget).kernel);
        solutions.basis.push_back(solutions.origin);
        assert_true(ExactGram(solutions.basis, columns).is_size_reduced(solutions.basis.size() - 1));

        // A combination of the equations, with even coefficients added and an odd number on its right.
        const IntegerVector mix = random_matrix(random, 1, rows.size(), 3)[0];
        IntegerVector odd = combination(mix, rows, columns);
        for (Integer &entry : odd) entry += 2 * random.integer(i % 5);
        sides.push_back(dot(mix, sides) + 1);
        rows.push_back(odd);
        assert_false(integer_solutions(rows, sides, columns, budget).has_value());
    }
}

} // namespace

int main() {
    const CMUnitTest tests[] = {
        cmocka_unit_test(reduces_awkward_bases),    cmocka_unit_test(reduces_larger_bases),
        cmocka_unit_test(a_stop_keeps_the_lattice), cmocka_unit_test(nearest_plane_leaves_small_coefficients),
        cmocka_unit_test(splits_are_unimodular),    cmocka_unit_test(finds_planted_solutions_and_no_others),
    };
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
