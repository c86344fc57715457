// The ball engine on trees deep enough for its cuts to matter, against counts by meeting in the middle.
#include "solver/ball/word_matrix.hpp"

#include "solver/ball/harness.hpp"

using namespace dioph;
using namespace dioph::test;

namespace {

// Equations with entries from 0 to `largest`, over variables from 0 to `width`.
struct Split {
    std::vector<std::vector<long>> rows;
    std::vector<long> sides;
    long width;

    Model model() const {
        Model result = box_model(rows[0].size(), 0, width);
        for (size_t i = 0; i < rows.size(); ++i) {
            add_row(result, {rows[i].begin(), rows[i].end()}, Rational(sides[i]), Rational(sides[i]));
        }
        return result;
    }
};

// The sides come from a point whose entries are 0 with a chance of about 1 / `rarity`, plus `miss`.
Split random_split(Random &random, size_t equations, size_t n, long largest, long width, long rarity, long miss) {
    std::vector<long> point(n);
    for (long &x : point) x = random.one_in(rarity) ? 0 : random.between(1, width);
    Split split{{equations, std::vector<long>(n)}, std::vector<long>(equations, miss), width};
    for (size_t i = 0; i < equations; ++i) {
        for (size_t j = 0; j < n; ++j) split.sides[i] += point[j] * (split.rows[i][j] = random.between(0, largest));
    }
    return split;
}

// Up to five rows, each below 2^12, go in one word.
long count_by_halves(const Split &split) {
    const size_t n = split.rows[0].size();
    const auto packed = [&](const auto &entry) {
        long word = 0;
        for (size_t i = 0; i < split.rows.size(); ++i) word = word * 4096 + entry(i);
        return word;
    };
    std::vector<long> halves[2] = {{0}, {0}};
    for (size_t j = 0; j < n; ++j) {
        std::vector<long> &sums = halves[j % 2];
        const long column = packed([&](size_t i) { return split.rows[i][j]; });
        for (size_t k = 0, count = sums.size() * split.width; k < count; ++k) sums.push_back(sums[k] + column);
    }
    std::sort(halves[1].begin(), halves[1].end());
    const long side = packed([&](size_t i) { return split.sides[i]; });
    long count = 0;
    for (const long sum : halves[0]) {
        const auto [first, end] = std::equal_range(halves[1].begin(), halves[1].end(), side - sum);
        count += end - first;
    }
    return count;
}

Split deep_split(Random &random) {
    const long width = random.one_in(2) ? 1 : random.between(2, 3), rarity = random.between(2, 5);
    const size_t n = width == 1 ? random.between(22, 32) : random.between(12, 21 - 2 * width);
    return random_split(random, random.between(3, 4), n, random.between(8, 40), width, rarity, random.between(0, 1));
}

void counts_match(void **) {
    Random random(1);
    long solutions = 0;
    for (int c = 0; c < cases(60); ++c) {
        const Split split = deep_split(random);
        const Model model = c % 5 == 4 ? disguised(split.model(), random, 3) : split.model();
        const long expected = count_by_halves(split);
        assert_true(solve_by_ball(model, Goal::count).total() == expected);
        assert_int_equal(solve_by_ball(model, Goal::any).points.size(), expected > 0);
        solutions += expected;
    }
    assert_true(solutions > 0);
}

void counts_match_through_pieces(void **) {
    Random random(2), disturbance(3);
    size_t pieces = 0;
    for (int c = 0; c < cases(20); ++c) {
        const Split split = deep_split(random);
        const Outcome outcome = solve_by_ball(split.model(), c % 2 == 0 ? Goal::count : Goal::all, &disturbance);
        assert_true(outcome.total() == count_by_halves(split));
        assert_true(std::adjacent_find(outcome.points.begin(), outcome.points.end()) == outcome.points.end());
        pieces += outcome.pieces;
    }
    assert_true(pieces > 0 || cases(20) < 10);
}

// Large enough for the passes over likely nodes, which may miss a point and must not have the last word.
void one_point_is_found_whenever_there_is_one(void **) {
    Random random(4), disturbance(5);
    for (int c = 0; c < cases(4); ++c) {
        const Model model = random_split(random, 6, 48, 200, 1, 2, c % 4 == 3 ? 1 : 0).model();
        const bool feasible = c % 4 != 3 || solve_by_ball(model, Goal::count).total() > 0;
        assert_int_equal(solve_by_ball(model, Goal::any, c % 2 == 0 ? &disturbance : nullptr).points.size(), feasible);
    }
}

// Repeated rows change the ball, the axes and the width of every vector loop, but not the solutions.
void many_ranges_keep_the_count(void **) {
    Random random(6);
    for (const size_t ranges : {97, 200, 300}) {
        const Split split = random_split(random, 2, 18, 30, 1, 2, 0);
        Model model = split.model();
        for (size_t i = 18; i < ranges; ++i) {
            const size_t j = random.between(0, 16);
            model.rows.push_back({{{j, 1}, {j + 1, random.one_in(2) ? 1 : 2}}, Rational(0), Rational(3)});
        }
        assert_true(solve_by_ball(model, Goal::count).total() == count_by_halves(split));
    }
}

void word_products_are_exact(void **) {
    Random random(7);
    for (size_t columns = 8; columns <= 240; columns += 8) {
        const size_t rows = 2 * random.between(1, 20);
        ball::WordMatrix matrix(rows, columns);
        std::vector<int16_t> factors(rows);
        std::vector<int32_t> expected(columns), quick(columns), plain(columns);
        for (size_t i = 0; i < rows; ++i) {
            factors[i] = static_cast<int16_t>(random.between(-3000, 3000));
            for (size_t c = 0; c < columns; ++c) {
                const auto entry = static_cast<int16_t>(random.between(-16384, 16384));
                matrix.set(i, c, entry);
                expected[c] += factors[i] * entry;
            }
        }
        matrix.combine(factors.data(), rows / 2, columns / 8, quick.data());
        matrix.combine_plainly(factors.data(), rows / 2, columns / 8, plain.data());
        assert_true(quick == expected && plain == expected);
    }
}

} // namespace

int main() {
    const CMUnitTest tests[] = {
        cmocka_unit_test(counts_match),
        cmocka_unit_test(counts_match_through_pieces),
        cmocka_unit_test(one_point_is_found_whenever_there_is_one),
        cmocka_unit_test(many_ranges_keep_the_count),
        cmocka_unit_test(word_products_are_exact),
    };
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
