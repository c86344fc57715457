// Three kinds of candidate compete. Rounding that keeps the order is right to radius 2 by construction. The compact
// method brings its own proof, and is the best for weights in tiers. A rounding in the lattice of approximations is
// the best for unrelated weights, and its radius is found by searching for its shortest witness.
#include "equivalence/bit_budget.hpp"

#include <algorithm>

#include "equivalence/attempt.hpp"
#include "equivalence/polish.hpp"
#include "equivalence/radius.hpp"
#include "equivalence/rounding.hpp"
#include "equivalence/verify/verify.hpp"
#include "weights/compact.hpp"

namespace dioph {
namespace {

constexpr uint64_t work_for_compact = 5'000'000'000, work_for_radius = 1'000'000'000;
constexpr size_t most_rounded_weights = 150;

// All of this works on the distinct magnitudes, which is exact for a ball.
class RadiusContest {
  public:
    RadiusContest(const IntegerVector &values, size_t most_bits, Budget &budget)
        : values_(values), largest_(power_of_two(most_bits) - 1), budget_(budget) {
        best = {rounded_in_order(values, largest_, budget), largest_ >= values.size() ? 2 : 1};
    }

    void run() {
        if (best.radius == 1) return; // too few integers to keep the order
        const IntegerVector plain = best.weights;
        attempt_within(work_for_compact, budget_, [&] { search_compact_radius(); });
        const IntegerVector compact_best = best.weights;
        if (values_.size() <= most_rounded_weights) {
            try_roundings_of(values_, 4);
            // Tiers have to be closed up before they can be rounded.
            IntegerVector closed_up;
            attempt_within(work_for_radius, budget_, [&] { closed_up = compact(2 * best.radius); });
            if (!closed_up.empty() && closed_up != values_ && closed_up[0] > largest_) try_roundings_of(closed_up, 2);
        }
        challenge(plain);
        if (compact_best != plain) challenge(compact_best);
    }

    FittedWeights best;

  private:
    IntegerVector compact(const Integer &radius) const {
        IntegerVector weights = compress_over_ball(to_rationals(values_), radius, budget_);
        budget_.spend(0);
        return weights;
    }

    bool try_compact(const Integer &radius) {
        IntegerVector weights = compact(radius);
        if (max_norm(weights) > largest_) return false;
        best = {std::move(weights), radius};
        return true;
    }

    // The length grows about linearly with the length of the radius, so that is doubled and then bisected.
    void search_compact_radius() {
        Integer too_large = 3;
        while (try_compact(too_large)) too_large = std::min<Integer>(too_large * too_large, 2 * largest_);
        while (too_large - best.radius > 1 + best.radius / 64) {
            const Integer middle = sqrt(best.radius * too_large - 1) + 1;
            const Integer radius = std::min<Integer>(middle, too_large - 1);
            if (!try_compact(radius)) too_large = radius;
        }
    }

    void challenge(const IntegerVector &weights) {
        if (out_of_reach_ || max_norm(weights) > largest_) return;
        const Pair pair{values_, weights, SignSet::ball(best.radius + 1)};
        const Verdict verdict = try_to_verify(pair, work_for_radius / 2, budget_);
        out_of_reach_ = !verdict.settled;
        if (!verdict.agrees()) return;
        best = {weights, best.radius + 1};
        out_of_reach_ = !raise_radius(values_, best.weights, best.radius, work_for_radius, budget_);
    }

    void try_roundings_of(const IntegerVector &values, int count) {
        if (out_of_reach_) return;
        IntegerMatrix candidates;
        attempt_within(work_for_compact, budget_, [&] {
            const LatticeRounding rounding({values, SignSet::ball(1), {}}, largest_, budget_);
            for (int k = 1; k <= count; ++k) candidates.push_back(rounding.near(largest_ - largest_ * k / 16, budget_));
        });
        for (const IntegerVector &candidate : candidates) challenge(candidate);
    }

    const IntegerVector &values_;
    const Integer largest_;
    Budget &budget_;
    bool out_of_reach_ = false; // a larger radius costs too much to prove, and so it would for the next candidate
};

// The last resort, for a stop that comes before anything else is ready. Only zero becomes zero, so the signs are kept.
FittedWeights plainly_rounded(IntegerVector weights, size_t most_bits) {
    const Integer largest = power_of_two(most_bits) - 1, top = max_norm(weights);
    for (Integer &weight : weights) {
        weight = sgn(weight) * std::max<Integer>(round_div(abs(weight) * largest, top), 1);
    }
    return {std::move(weights), 1};
}

// The winner on radius may keep the wanted set all the same. If not, weights made for that set may fit.
void aim_at(const IntegerVector &weights, size_t most_bits, const SignSet &wanted, FittedWeights &fitted,
            Budget &budget) {
    // Of a ball, the search for the largest radius has already said all that it can.
    if (!wanted.radius && try_to_verify({weights, fitted.weights, wanted}, work_for_radius / 2, budget).agrees()) {
        fitted.keeps_wanted = true;
        return;
    }
    // No vector of this length agrees with the weights on a ball that holds its own ties (see radius.cpp).
    if (wanted.radius && bits(*wanted.radius) > most_bits + 1) return;
    IntegerVector made = weights;
    attempt_within(work_for_compact, budget,
                   [&] { made = compress_and_polish(weights, wanted, work_for_radius, budget); });
    if (max_bits(made) > most_bits) return;
    fitted = {std::move(made), wanted.radius.value_or(0), true};
    raise_radius(weights, fitted.weights, fitted.radius, work_for_radius, budget);
}

} // namespace

FittedWeights fit_to_bits(const IntegerVector &weights, size_t most_bits, const std::optional<SignSet> &wanted,
                          Budget &budget) {
    if (max_bits(weights) <= most_bits) return {weights, -1};
    Magnitudes magnitudes;
    std::optional<RadiusContest> contest;
    try {
        magnitudes = magnitudes_of(weights, SignSet::ball(1), budget);
        contest.emplace(magnitudes.values, most_bits, budget).run();
    } catch (const Stopped &) {
        // The best so far is certified.
    }
    FittedWeights fitted =
        contest ? FittedWeights{with_magnitudes(weights, magnitudes, contest->best.weights), contest->best.radius}
                : plainly_rounded(weights, most_bits);
    fitted.keeps_wanted = !wanted || l1_radius(*wanted) <= fitted.radius;
    try {
        if (!fitted.keeps_wanted) aim_at(weights, most_bits, *wanted, fitted, budget);
    } catch (const Stopped &) {
        // Likewise.
    }
    return fitted;
}

} // namespace dioph
