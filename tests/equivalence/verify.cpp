// dioph_verify, and each of its methods alone.
#include "equivalence/verify/by_solver.hpp"
#include "equivalence/verify/halves.hpp"
#include "equivalence/verify/levels.hpp"
// cmocka's macros come last.
#include "equivalence/support.hpp"

using namespace dioph;
using namespace dioph::test;

namespace {

// The second vector is near the first, so that both answers are common.
Pair random_pair(Random &random, long most_size, long most_radius, long most_bound) {
    const size_t n = random.between(1, most_size);
    Pair pair{random_weights(random, n), {}, random_set(random, n, most_radius, most_bound)};
    pair.second = rounded_to(pair.first, random.between(1, 14));
    if (random.one_in(3))
        pair.second = compressed(Context(), pair.first, random_set(random, n, most_radius, most_bound));
    if (random.one_in(6)) pair.second[random.between(0, n - 1)] += random.between(-1, 1);
    if (random.one_in(2)) std::swap(pair.first, pair.second);
    return pair;
}

// Runs `method` on seeded pairs, which must give both answers often.
void check_method(uint64_t seed, int count, long most_size,
                  const std::function<Verdict(const Pair &, Budget &)> &method) {
    Random random(seed);
    int agreed = 0, differed = 0;
    for (int i = 0; i < count; ++i) {
        const Pair whole = random_pair(random, most_size, 6, 3);
        Budget budget;
        const MergedPair merged(whole, budget);
        const Verdict verdict = method(merged.pair(), budget);
        assert_true(verdict.settled);
        if (verdict.witness) assert_witness(whole.first, whole.second, whole.set, merged.unmerged(*verdict.witness));
        if (!verdict.witness) assert_true(agree_exhaustively(whole.first, whole.second, whole.set));
        ++(verdict.witness ? differed : agreed);
    }
    assert_true(count < 100 || (agreed > count / 10 && differed > count / 10));
}

Verdict by_enumeration(const Pair &pair, Budget &budget) {
    const HardLevel go_on = [](const Wedge &, WedgeEnumerator &levels) { return levels.search_last_level(); };
    return compare_by_levels(pair, go_on, budget);
}

// Every level goes to `settle`, with no shortcut before it.
Verdict level_by_level(const Pair &pair, Budget &budget, const std::function<Verdict(const Wedge &)> &settle) {
    if (same_direction(pair.first, pair.second, budget)) return Verdict::agree();
    Wedge wedge = reduced_wedge(pair, identity_matrix(pair.size()), 2, budget);
    wedge.parts = orthogonal_parts(wedge.rows, {}, budget);
    for (; wedge.rank() > 0; wedge.drop_last()) {
        if (coefficient_reach(wedge, wedge.rank() - 1) < wedge.parts.volumes[wedge.rank()]) continue;
        if (Verdict verdict = settle(wedge); !verdict.agrees()) return verdict;
    }
    return Verdict::agree();
}

void halves_match_exhaustive_search(void **) { check_method(1, cases(500), 5, compare_by_halves); }

void levels_match_exhaustive_search(void **) {
    check_method(2, cases(500), 5, by_enumeration);
    check_method(3, cases(500), 5, [](const Pair &pair, Budget &budget) {
        return level_by_level(pair, budget,
                              [&](auto &w) { return WedgeEnumerator(pair, w, budget).search_last_level(); });
    });
}

void the_solver_matches_exhaustive_search(void **) {
    const RunOptions options;
    check_method(4, cases(100), 4,
                 [&](auto &pair, auto &budget) { return WitnessSearch(pair, options, budget).run(); });
    check_method(5, cases(150), 4, [&](const Pair &pair, Budget &budget) {
        return level_by_level(pair, budget, [&](auto &w) { return WitnessSearch(pair, w, options, budget).run(); });
    });
}

void verify_matches_exhaustive_search(void **) {
    Random random(6);
    const Context context;
    for (int i = 0; i < cases(500); ++i) {
        const Pair pair = random_pair(random, 5, 6, 3);
        const bool agree = is_verified(context, pair.first, pair.second, pair.set);
        assert_int_equal(agree, agree_exhaustively(pair.first, pair.second, pair.set));
    }
}

void triples_match_exhaustive_search(void **) {
    Random random(12);
    const Context context;
    for (int i = 0; i < cases(300); ++i) {
        const IntegerVector weights = random_weights(random, random.between(2, 8));
        const IntegerVector other = rounded_to(weights, random.between(4, 9));
        const SignSet set = SignSet::ball(3);
        assert_int_equal(is_verified(context, weights, other, set), agree_exhaustively(weights, other, set));
    }
}

// Too large for exhaustive search, and with roundings at the length where the answer changes.
void levels_match_halves(void **) {
    Random random(7);
    for (int i = 0; i < cases(40); ++i) {
        const size_t n = random.between(8, 14);
        const bool ball = random.one_in(2);
        Pair pair{unrelated_weights(random, n, 100), {}, ball ? SignSet::ball(7) : SignSet::box(IntegerVector(n, 1))};
        if (random.one_in(3)) pair.first[0] = pair.first[1] + pair.first[2];
        pair.second = rounded_to(pair.first, random.between(n + 4, n + 14));
        Budget budget;
        const Verdict verdict = by_enumeration(pair, budget);
        assert_true(verdict.settled);
        assert_int_equal(verdict.agrees(), compare_by_halves(pair, budget).agrees());
    }
}

// A rounding that is long enough for everything else breaks the one planted tie.
void a_planted_tie_is_found(void **) {
    Random random(8);
    const Context context;
    for (const size_t n : {20, 30, 40}) {
        for (const SignSet &set : {SignSet::box(IntegerVector(n, 1)), SignSet::ball(n)}) {
            IntegerVector tie(n), weights = unrelated_weights(random, n, 2000);
            for (size_t i = 1; i < n; ++i) tie[i] = random.between(-1, 1);
            weights[0] = -dot(weights, tie);
            tie[0] = 1;
            IntegerVector other = rounded_to(weights, 10 * n);
            other[0] -= dot(other, tie);
            assert_true(is_verified(context, weights, other, set));
            other[0] += 1;
            const IntegerVector witness = witness_of(context, weights, other, set).value_or(IntegerVector(n));
            assert_true(abs(dot(witness, tie)) == dot(tie, tie));
        }
    }
}

// Folding tiers of digits needs a multiplier above the reach of the lower tier. There are ties without number.
void folded_tiers_are_judged(void **) {
    Random random(9);
    const Context context;
    for (const size_t n : {30, 3000}) {
        const auto folded = [&](const IntegerVector &high, const IntegerVector &low, const Integer &multiplier) {
            IntegerVector sum = low;
            for (size_t i = 0; i < n; ++i) sum[i] += multiplier * high[i];
            return sum;
        };
        const IntegerVector high = unrelated_weights(random, n, 5), low = unrelated_weights(random, n, 5);
        const IntegerVector weights = folded(high, low, power_of_two(500));
        const SignSet set = SignSet::ball(100);
        assert_true(is_verified(context, weights, folded(high, low, 100 * 31 + 1), set));
        assert_true(is_verified(context, weights, compressed(context, weights, set), set));
        assert_false(is_verified(context, weights, folded(high, low, 200), set));
    }
}

void many_weights_rounded_too_far_have_a_witness(void **) {
    Random random(10);
    const IntegerVector weights = unrelated_weights(random, 2000, 53);
    assert_false(is_verified(Context(), weights, rounded_to(weights, 32), SignSet::box(IntegerVector(2000, 1))));
    assert_false(is_verified(Context(), weights, rounded_to(weights, 40), SignSet::ball(2000)));
}

// (2^k, 1) and (2^k + 1, 1) first differ on (1, -2^k).
void a_huge_radius_is_exact(void **) {
    const Integer big = power_of_two(300);
    assert_true(is_verified(Context(), {big, 1}, {big + 1, 1}, SignSet::ball(big)));
    assert_false(is_verified(Context(), {big, 1}, {big + 1, 1}, SignSet::ball(big + 1)));
    assert_true(is_verified(Context(), {big, 1}, {big + 1, 1}, SignSet::box({big, big - 1})));
    assert_false(is_verified(Context(), {big, 1}, {big + 1, 1}, SignSet::box({1, big})));
}

// The points are multiples of each other, but only one is in the polytope x + y <= 1.
void the_matroid_preset_sees_the_scale(void **) {
    const Context context;
    GuaranteeHandle matroid;
    assert_ok(dioph_guarantee_new_preset(context, DIOPH_KEEP_MATROID, nullptr, matroid.out()));
    const RationalVector point{fraction(1, 3), fraction(1, 3)}, other{fraction(2, 3), fraction(2, 3)};
    int32_t agree = -1;
    const Vector witness(context);
    assert_ok(dioph_verify(context, Vector(context, point), Vector(context, other), matroid, &agree, witness));
    assert_int_equal(agree, 0);
    assert_witness({1, 1, 3}, {2, 2, 3}, SignSet::ball(4), integers_of(context, witness));
}

void limits_and_bad_arguments_change_nothing(void **) {
    Random random(11);
    Context context;
    const IntegerVector weights = unrelated_weights(random, 70, 400);
    const Vector first(context, to_rationals(weights)), second(context, to_rationals(rounded_to(weights, 120)));
    const GuaranteeHandle guarantee = guarantee_of(context, SignSet::box(IntegerVector(70, 1)));
    const Vector witness(context, {7});
    int32_t agree = -1;
    assert_int_equal(dioph_verify(context, first, witness, guarantee, &agree, witness), DIOPH_ERROR_ARGUMENT);
    assert_int_equal(dioph_verify(context, witness, witness, guarantee, &agree, witness), DIOPH_ERROR_ARGUMENT);
    assert_int_equal(dioph_verify(context, first, second, guarantee, nullptr, witness), DIOPH_ERROR_ARGUMENT);
    for (const int64_t work : {1000, 1'000'000, 100'000'000}) {
        context.set(DIOPH_OPTION_WORK_LIMIT, work);
        assert_int_equal(dioph_verify(context, first, second, guarantee, &agree, witness), DIOPH_STOPPED);
    }
    assert_int_equal(agree, -1);
    assert_true(values_of(context, witness) == RationalVector{7});
}

} // namespace

int main() {
    const CMUnitTest tests[] = {
        cmocka_unit_test(halves_match_exhaustive_search),
        cmocka_unit_test(levels_match_exhaustive_search),
        cmocka_unit_test(the_solver_matches_exhaustive_search),
        cmocka_unit_test(verify_matches_exhaustive_search),
        cmocka_unit_test(triples_match_exhaustive_search),
        cmocka_unit_test(levels_match_halves),
        cmocka_unit_test(a_planted_tie_is_found),
        cmocka_unit_test(folded_tiers_are_judged),
        cmocka_unit_test(many_weights_rounded_too_far_have_a_witness),
        cmocka_unit_test(a_huge_radius_is_exact),
        cmocka_unit_test(the_matroid_preset_sees_the_scale),
        cmocka_unit_test(limits_and_bad_arguments_change_nothing),
    };
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
