#include "equivalence/verify/verify.hpp"

#include <algorithm>
#include <cmath>

#include "equivalence/attempt.hpp"
#include "equivalence/verify/by_solver.hpp"
#include "equivalence/verify/halves.hpp"
#include "equivalence/verify/levels.hpp"
#include "equivalence/verify/order.hpp"
#include "weights/compact.hpp"
#include "weights/scaling.hpp"

namespace dioph {
namespace {

// One of the ties w_i e_0 - w_0 e_i of either vector is a witness, unless it lies outside the set. So the set that
// reaches the lattice is seldom larger than the shorter vector. The weights are positive.
Verdict compare_own_ties(const Pair &pair, Budget &budget) {
    for (size_t i = 1; i < pair.size(); ++i) {
        const Pair two = selection(pair, {0, i});
        for (const IntegerVector *weights : {&two.first, &two.second}) {
            budget.spend(200 + bits(weights->back()) / 8);
            const IntegerVector tie{-weights->back(), weights->front()};
            if (is_witness(two, tie)) return Verdict::differ(placed(tie, {0, i}, pair.size()));
        }
    }
    return {};
}

Verdict compare_plainly(const Pair &pair, Budget &budget) {
    if (same_direction(pair.first, pair.second, budget)) return Verdict::agree();
    const Verdict verdict = compare_order(pair);
    return verdict.settled ? verdict : compare_own_ties(pair, budget);
}

// A rough least cost of one wedge.
double wedge_work(size_t size) { return 2e4 + 100 * std::pow(static_cast<double>(size), 3); }

// The lattice is usually much faster than the halves, but only their cost is known beforehand. So it gets a part of it.
Verdict compare_within(const Pair &pair, uint64_t effort, Budget &budget) {
    if (pair.set.radius == 3 && work_by_triples(pair) <= static_cast<double>(effort))
        return compare_triples(pair, budget);
    const double by_halves = work_by_halves(pair, budget.sizes);
    const bool halves_fit = by_halves <= static_cast<double>(effort);
    const uint64_t allowance = halves_fit ? static_cast<uint64_t>(by_halves / 2) : effort;
    Verdict verdict;
    if (pair.size() <= most_wedge_weights && wedge_work(pair.size()) < static_cast<double>(allowance)) {
        const HardLevel go_on = [](const Wedge &, WedgeEnumerator &levels) { return levels.search_last_level(); };
        attempt_within(allowance, budget, [&] { verdict = compare_by_levels(pair, go_on, budget); });
    }
    return !verdict.settled && halves_fit ? compare_by_halves(pair, budget) : verdict;
}

// Coordinates on which to look for a witness. Neighbours in size have the most near ties.
std::vector<std::vector<size_t>> samples_among(size_t n) {
    std::vector<std::vector<size_t>> samples;
    const auto add = [&](size_t start, size_t stride, size_t size) {
        std::vector<size_t> &sample = samples.emplace_back();
        for (size_t k = 0; k < size; ++k) sample.push_back(start + k * stride);
    };
    for (size_t start = 0; n > 4 && start + 4 <= n; start += std::max<size_t>(2, n / 64)) add(start, 1, 4);
    for (size_t size = 16; size <= 64 && 3 * size <= 2 * n; size += 16) {
        add(0, 1, size);
        add((n - size) / 2, 1, size);
        add(0, n / size, size);
    }
    return samples;
}

// Among many weights that differ, a few are usually enough for a witness.
Verdict compare_samples(const Pair &pair, Budget &budget) {
    for (const std::vector<size_t> &sample : samples_among(pair.size())) {
        const auto effort = static_cast<uint64_t>(1e6 + 10 * wedge_work(sample.size()));
        const Verdict verdict = compare_within(selection(pair, sample), effort, budget);
        if (verdict.witness) return Verdict::differ(placed(*verdict.witness, sample, pair.size()));
    }
    return {};
}

// Enumeration and the solver take turns, with growing allowances, since neither is always the faster.
Verdict settle_level(const Pair &shortened, const Wedge &wedge, WedgeEnumerator &enumerator, const RunOptions &options,
                     Budget &budget) {
    WitnessSearch search(shortened, wedge, options, budget);
    Verdict verdict;
    for (uint64_t allowance = 100'000'000; !verdict.settled; allowance += std::min(3 * allowance, uint64_t{1} << 50)) {
        if (budget.within(allowance, [&] { verdict = search.run(); }) || verdict.settled) break;
        const bool ended = budget.within(2 * allowance, [&] { verdict = enumerator.search_last_level(); });
        if (ended && !verdict.settled) return search.run();
    }
    return verdict;
}

IntegerVector compressed_first(const IntegerVector &weights, const SignSet &set, Budget &budget) {
    IntegerVector compressed = compress_compactly(to_rationals(weights), set, budget).weights;
    budget.spend(0);
    return compressed;
}

Verdict compare_completely(const Pair &pair, const RunOptions &options, Budget &budget) {
    constexpr uint64_t quick_look = 50'000'000;
    Verdict verdict = compare_plainly(pair, budget);
    if (!verdict.settled) verdict = compare_within(pair, quick_look, budget);
    if (!verdict.settled) verdict = compare_samples(pair, budget);
    if (verdict.settled) return verdict;

    // Each vector may stand for its compression, and often one is just that of the other.
    Pair shortened{compressed_first(pair.first, pair.set, budget), pair.second, pair.set};
    if (same_direction(shortened.first, pair.second, budget)) return Verdict::agree();
    if (shortened.first != pair.first) verdict = compare_within(shortened, quick_look, budget);
    if (verdict.settled) return verdict;
    shortened.second = compressed_first(pair.second, pair.set, budget);
    if (same_direction(shortened.first, shortened.second, budget)) return Verdict::agree();
    if (same_direction(pair.first, shortened.second, budget)) return Verdict::agree();

    if (pair.set.radius == 3) return compare_triples(shortened, budget);
    if (const double work = work_by_halves(shortened, budget.sizes); std::isfinite(work)) {
        return compare_within(shortened, static_cast<uint64_t>(work) + 1, budget);
    }
    if (pair.size() > most_wedge_weights) return WitnessSearch(shortened, options, budget).run();
    const HardLevel settle = [&](const Wedge &wedge, WedgeEnumerator &enumerator) {
        return settle_level(shortened, wedge, enumerator, options, budget);
    };
    return compare_by_levels(pair, settle, budget);
}

Verdict checked_verdict(const Pair &pair, const MergedPair &merged, Verdict verdict) {
    if (!verdict.witness) return verdict;
    IntegerVector b = merged.unmerged(*verdict.witness);
    divide_by_content(b);
    const int first = sgn(dot(pair.first, b));
    if (first < 0 || (first == 0 && sgn(dot(pair.second, b)) < 0)) {
        for (Integer &entry : b) entry = -entry;
    }
    ensure(is_witness(pair, b), "a witness lies in the set and has two signs");
    return Verdict::differ(std::move(b));
}

} // namespace

Verdict try_to_verify(const Pair &pair, uint64_t effort, Budget &budget) {
    const MergedPair merged(pair, budget);
    Verdict verdict = compare_plainly(merged.pair(), budget);
    if (!verdict.settled) verdict = compare_within(merged.pair(), effort, budget);
    return checked_verdict(pair, merged, std::move(verdict));
}

std::optional<IntegerVector> find_witness(const Pair &pair, const RunOptions &options, Budget &budget) {
    const MergedPair merged(pair, budget);
    Verdict verdict = compare_completely(merged.pair(), options, budget);
    ensure(verdict.settled, "a complete comparison ends with an answer");
    return checked_verdict(pair, merged, std::move(verdict)).witness;
}

} // namespace dioph
