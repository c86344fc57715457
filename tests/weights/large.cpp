// Long vectors of weights: tiers, repeats, hopeless inputs and stops. Signs are checked on planted ties.
#include <cstring>
#include <map>

#include "weights/checks.hpp"

using namespace dioph;
using namespace dioph::test;

namespace {

using Digits = std::vector<long>;

// Weight i is the sum over k of digits[i][k] units[k].
struct Tiered {
    std::vector<Digits> digits;
    RationalVector weights;
};

Tiered tiered(Random &random, size_t size, const IntegerVector &units, long digit) {
    Tiered result;
    for (size_t i = 0; i < size; ++i) {
        Digits &digits = result.digits.emplace_back();
        Rational &weight = result.weights.emplace_back();
        for (const Integer &unit : units) weight += unit * digits.emplace_back(random.between(-digit, digit));
    }
    return result;
}

// For each k, pairs of weights whose differences cancel in the first k digits, taken with multiples as large as the
// radius allows. So every tier gets to decide, against the most that the later ones can add.
void check_planted_ties(Random &random, const Tiered &input, const IntegerVector &result, long radius) {
    const size_t size = result.size();
    const IntegerVector weights = coprime_integers(input.weights);
    for (size_t k = 0; k <= input.digits[0].size(); ++k) {
        std::map<Digits, std::pair<size_t, size_t>> seen;
        int ties = 0;
        for (int trial = 0; trial < 20'000; ++trial) {
            const size_t a = random.word() % size, b = random.word() % size, c = random.word() % size;
            Digits difference(k);
            for (size_t j = 0; j < k; ++j) difference[j] = input.digits[a][j] - input.digits[b][j];
            const auto [place, is_new] = seen.try_emplace(difference, a, b);
            if (is_new) continue;
            const size_t x = place->second.first, y = place->second.second;
            const long multiple = (radius - 2) / 4, nudge = random.between(-1, 1);
            const auto sign = [&](const IntegerVector &w) {
                return sgn(multiple * (w[a] - w[b] - w[x] + w[y]) + nudge * (w[c] - w[a]));
            };
            assert_int_equal(sign(result), sign(weights));
            ++ties;
        }
        assert_true(ties > 0);
    }
}

void three_tiers_fit_a_word(void **) {
    Random random(1);
    Context context;
    const Tiered input = tiered(random, 20'000, {power_of_two(800), power_of_two(400), 1}, 50);
    const IntegerVector result = compressed(context, input.weights, ball_of(context, 1000));
    assert_in_range(max_bits(result), 1, 40);
    check_planted_ties(random, input, result, 1000);
}

void tiers_of_any_units_are_found(void **) {
    Random random(2);
    Context context;
    for (int i = 0; i < cases(8); ++i) {
        IntegerVector units(random.between(3, 5));
        for (Integer &unit : units) unit = random.natural(i % 2 == 0 ? 600 : random.between(200, 900));
        std::sort(units.rbegin(), units.rend());
        const Tiered input = tiered(random, 1000, units, 5);
        const IntegerVector result = compressed(context, input.weights, ball_of(context, 102));
        assert_in_range(max_bits(result), 1, 80);
        check_planted_ties(random, input, result, 102);
        check_planted_ties(random, input, compressed(context, input.weights, box_of(context, Digits(1000, 102))), 102);
    }
}

// More distinct weights than go straight to the lattice, with gaps between the tiers that may be too narrow.
void tiers_agree_with_exhaustive_search(void **) {
    Random random(3);
    Context context;
    int shortened = 0;
    for (int i = 0; i < cases(6); ++i) {
        IntegerVector units{1};
        while (units.size() < 4) units.emplace_back((units.back() << random.between(4, 24)) + random.natural(4));
        const RationalVector weights = tiered(random, 115, units, 6).weights;
        const IntegerVector before = coprime_integers(weights),
                            after = compressed(context, weights, ball_of(context, 3));
        shortened += max_bits(after) < max_bits(before) ? 1 : 0;
        // Signs on the ball of radius 3 are the order of the sums of two signed weights against the single ones.
        std::vector<std::pair<Integer, Integer>> singles{{0, 0}};
        for (size_t c = 0; c < before.size(); ++c) {
            singles.emplace_back(before[c], after[c]);
            singles.emplace_back(-before[c], -after[c]);
        }
        bool same = true;
        for (size_t a = 0; a < singles.size(); ++a) {
            for (size_t b = 0; b <= a; ++b) {
                const Integer first = singles[a].first + singles[b].first,
                              second = singles[a].second + singles[b].second;
                for (const auto &[x, y] : singles)
                    same = same && (first < x) == (second < y) && (first > x) == (second > y);
            }
        }
        assert_true(same);
    }
    assert_true(shortened > 0);
}

void repeats_cost_no_reduction(void **) {
    Random random(4);
    Context context;
    const RationalVector values = awkward_weights(random, 5);
    const IntegerVector alone = compressed(context, values, ball_of(context, 6));
    const int64_t steps = context.counter(DIOPH_COUNTER_REDUCTION_STEPS);
    RationalVector weights;
    for (size_t i = 0; i < 100'000; ++i) weights.emplace_back(values[i % 5] * (i % 3 == 0 ? -1 : 1));
    const IntegerVector result = compressed(context, weights, ball_of(context, 6));
    assert_int_equal(context.counter(DIOPH_COUNTER_REDUCTION_STEPS), steps);
    for (size_t i = 0; i < result.size(); ++i) assert_true(result[i] == alone[i % 5] * (i % 3 == 0 ? -1 : 1));
}

void unrelated_weights_come_back_early_with_the_reason(void **) {
    Random random(5);
    Context context;
    std::vector<int64_t> work;
    for (const size_t size : {2000, 20'000}) {
        const RationalVector weights = random_integers(random, size, 53);
        assert_true(compressed(context, weights, ball_of(context, size)) == coprime_integers(weights));
        assert_non_null(strstr(context.notes().c_str(), "too many sums to keep apart"));
        work.push_back(context.counter(DIOPH_COUNTER_WORK));
    }
    assert_true(work[1] < 15 * work[0]);
}

void a_stopped_compression_is_valid(void **) {
    Random random(6);
    Context context;
    const Tiered input = tiered(random, 500, {random.natural(900), random.natural(500), random.natural(100)}, 9);
    const GuaranteeHandle ball = ball_of(context, 50);
    compressed(context, input.weights, ball);
    const int64_t work = context.counter(DIOPH_COUNTER_WORK);
    size_t shortest = max_bits(input.weights);
    for (int64_t tenth = 0; tenth < 10; ++tenth) {
        context.set(DIOPH_OPTION_WORK_LIMIT, 1 + tenth * work / 10);
        const IntegerVector result = compressed(context, input.weights, ball, DIOPH_COMPRESS_COMPACT, DIOPH_STOPPED);
        assert_string_equal(context.message().c_str(), "the work limit was reached");
        assert_true(max_bits(result) <= max_bits(input.weights));
        check_planted_ties(random, input, result, 50);
        shortest = std::min(shortest, max_bits(result));
    }
    assert_true(shortest < 100);

    for (int i = 0; i < cases(300); ++i) {
        const Vector vector(context);
        const RationalVector weights = awkward_weights(random, 5);
        context.set(DIOPH_OPTION_WORK_LIMIT, random.between(1, 20'000));
        const dioph_status status = dioph_compress(context, Vector(context, weights), ball_of(context, 4), 0, vector);
        assert_true(status == DIOPH_OK || status == DIOPH_STOPPED);
        assert_true(agree_on_ball(weights, integers_of(context, vector), 4));
    }
}

} // namespace

int main() {
    const CMUnitTest tests[] = {
        cmocka_unit_test(three_tiers_fit_a_word),
        cmocka_unit_test(tiers_of_any_units_are_found),
        cmocka_unit_test(tiers_agree_with_exhaustive_search),
        cmocka_unit_test(repeats_cost_no_reduction),
        cmocka_unit_test(unrelated_weights_come_back_early_with_the_reason),
        cmocka_unit_test(a_stopped_compression_is_valid),
    };
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
