// Block and Korkine-Zolotarev reduction, against exact enumeration.
#include "lattice/block.hpp"

#include "lattice/block_basis.hpp"
#include "lattice/reduce.hpp"
#include "support/test.hpp"

using namespace dioph;
using namespace dioph::test;

namespace {

struct Orthogonal {
    RationalVector squares;
    RationalMatrix slopes;
};

Orthogonal orthogonalise(const IntegerMatrix &basis, size_t measured) {
    Orthogonal result;
    RationalMatrix stars;
    for (const IntegerVector &row : basis) {
        RationalVector rest(row.begin(), row.begin() + static_cast<ptrdiff_t>(measured));
        RationalVector &slopes = result.slopes.emplace_back();
        for (size_t j = 0; j < stars.size(); ++j) {
            slopes.push_back(dot(rest, stars[j]) / result.squares[j]);
            for (size_t c = 0; c < measured; ++c) rest[c] -= slopes[j] * stars[j][c];
        }
        result.squares.push_back(dot(rest, rest));
        stars.push_back(rest);
    }
    return result;
}

// Whether the values before `level`, down to `first`, can complete a vector other than 0 within `room`.
bool has_shorter(const Orthogonal &form, size_t first, size_t level, IntegerVector &values, const Rational &room) {
    if (level == first) return !is_zero(values);
    const size_t k = level - 1;
    Rational centre;
    for (size_t i = level; i < values.size(); ++i) centre -= values[i] * form.slopes[i][k];
    for (const int step : {1, -1}) {
        for (values[k] = floor_of(centre) + (step > 0 ? 1 : 0);; values[k] += step) {
            const Rational left = room - (values[k] - centre) * (values[k] - centre) * form.squares[k];
            if (left <= 0) break;
            if (has_shorter(form, first, k, values, left)) return true;
        }
    }
    values[k] = 0;
    return false;
}

bool is_block_reduced(const IntegerMatrix &basis, size_t measured, size_t block_size, const Rational &factor) {
    const Orthogonal form = orthogonalise(basis, measured);
    for (size_t k = 0; k < basis.size(); ++k) {
        IntegerVector values(std::min(basis.size(), k + block_size));
        if (has_shorter(form, k, values.size(), values, factor * form.squares[k])) return false;
    }
    return true;
}

// A knapsack lattice of n + 1 measured columns, with an identity to record the row operations.
IntegerMatrix knapsack_basis(Random &random, size_t n, size_t length, size_t stretch) {
    IntegerMatrix basis(n, IntegerVector(2 * n + 1));
    for (size_t i = 0; i < n; ++i) {
        basis[i][i] = i < n / 2 ? Integer(1) : power_of_two(stretch);
        basis[i][n] = random.natural(length) << (i < n / 2 ? 0 : stretch);
        basis[i][n + 1 + i] = 1;
    }
    return basis;
}

void assert_same_lattice(const IntegerMatrix &before, const IntegerMatrix &after) {
    const size_t n = before.size();
    for (const IntegerVector &row : after) {
        const IntegerVector record(row.end() - static_cast<ptrdiff_t>(n), row.end());
        assert_true(combination(record, before, row.size()) == row);
    }
    Rational ratio = 1;
    for (const Rational &square : orthogonalise(before, n + 1).squares) ratio *= square;
    for (const Rational &square : orthogonalise(after, n + 1).squares) ratio /= square;
    assert_true(ratio == 1);
}

void korkine_zolotarev_gives_shortest_vectors(void **) {
    const Rational nearly_one(999'999, 1'000'000);
    Random random(1);
    int beyond_lll = 0;
    for (int c = 0; c < cases(60); ++c) {
        const size_t n = c < 4 ? c : random.between(4, 14);
        const IntegerMatrix before = knapsack_basis(random, n, random.between(1, 150), c % 4 == 3 ? 1400 : 0);
        IntegerMatrix basis = before;
        Budget budget;
        lll(basis, n + 1, budget);
        beyond_lll += !is_block_reduced(basis, n + 1, n, nearly_one);
        korkine_zolotarev(basis, n + 1, budget);
        assert_true(is_block_reduced(basis, n + 1, n, nearly_one));
        assert_same_lattice(before, basis);
    }
    assert_true(beyond_lll > 0 || cases(60) < 60);
}

void block_reduction_settles_every_block(void **) {
    Random random(2);
    for (int c = 0; c < cases(8); ++c) {
        const size_t n = random.between(15, 28), block_size = random.between(3, 10);
        const IntegerMatrix before = knapsack_basis(random, n, 10 * n, c % 4 == 3 ? 70 : 0);
        IntegerMatrix basis = before;
        Budget budget;
        block_reduce(basis, n + 1, block_size, 1000, budget);
        assert_true(is_block_reduced(basis, n + 1, block_size, Rational(49, 50)));
        assert_same_lattice(before, basis);
    }
}

// The last Gram-Schmidt vector is as long as the shortest dual vector is short, so no basis can have a longer one.
void a_whole_dual_tour_gives_the_longest_last_vector(void **) {
    Random random(4);
    for (int c = 0; c < cases(10); ++c) {
        const size_t n = random.between(2, 16);
        const IntegerMatrix before = knapsack_basis(random, n, 8 * n, 0);
        IntegerMatrix basis = before, rival = before;
        Budget budget;
        korkine_zolotarev(rival, n + 1, budget);
        lll(basis, n + 1, budget);
        BlockBasis block(triangular_form(basis, n + 1, budget), 0, n);
        block.dual_tour(n, 1 - 1e-9, false, budget);
        block.apply_to(basis, budget);
        assert_same_lattice(before, basis);
        const Rational last = orthogonalise(basis, n + 1).squares.back();
        assert_true(last * Rational(1001, 1000) >= orthogonalise(rival, n + 1).squares.back());
    }
}

void a_stop_keeps_the_lattice(void **) {
    Random random(3);
    const IntegerMatrix before = knapsack_basis(random, 24, 200, 0);
    IntegerMatrix reduced = before;
    Budget unlimited;
    lll(reduced, 25, unlimited);
    int stops = 0;
    for (uint64_t work = 1000; work < 10'000'000; work *= 3) {
        IntegerMatrix basis = reduced;
        Budget budget;
        stops += !budget.within(work, [&] { block_reduce(basis, 25, 22, 20, budget); });
        assert_same_lattice(before, basis);
    }
    assert_true(stops > 0);
}

} // namespace

int main() {
    const CMUnitTest tests[] = {
        cmocka_unit_test(korkine_zolotarev_gives_shortest_vectors),
        cmocka_unit_test(block_reduction_settles_every_block),
        cmocka_unit_test(a_whole_dual_tour_gives_the_longest_last_vector),
        cmocka_unit_test(a_stop_keeps_the_lattice),
    };
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
