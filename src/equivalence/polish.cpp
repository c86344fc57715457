#include "equivalence/polish.hpp"

#include <algorithm>

#include "equivalence/attempt.hpp"
#include "equivalence/rounding.hpp"
#include "equivalence/verify/verify.hpp"

namespace dioph {
namespace {

// Bisects on the length. A rounding is first tried on the witnesses that refuted earlier ones.
class Polisher {
  public:
    Polisher(const Magnitudes &magnitudes, uint64_t effort, Budget &budget)
        : best(magnitudes.values), magnitudes_(magnitudes), effort_(effort), budget_(budget) {}

    void run() {
        Integer too_small = magnitudes_.values.size() - 1, enough = best[0];
        while (4 * enough > 5 * too_small + 4) {
            const Integer size = sqrt(too_small * enough) + 1;
            if (try_size(size)) {
                enough = std::min(size, best[0]);
            } else {
                too_small = size;
            }
        }
    }

    IntegerVector best;

  private:
    bool is_refuted(const Pair &pair) const {
        budget_.spend_products(2 * witnesses_.size() * pair.size(), 64);
        return std::any_of(witnesses_.begin(), witnesses_.end(), [&](auto &b) { return is_witness(pair, b); });
    }

    bool try_size(const Integer &size) {
        constexpr int targets = 6;
        const LatticeRounding rounding(magnitudes_, size, budget_);
        for (int k = 0, tests = 0; k < targets && tests < 2; ++k) {
            Pair pair{magnitudes_.values, rounding.near(size - size * k / (4 * targets), budget_), magnitudes_.set};
            divide_by_content(pair.second);
            if (max_norm(pair.second) >= best[0] || is_refuted(pair)) continue;
            ++tests;
            Verdict verdict = try_to_verify(pair, effort_ / 5, budget_);
            if (verdict.agrees()) best = std::move(pair.second);
            if (!verdict.witness) return verdict.agrees();
            witnesses_.push_back(std::move(*verdict.witness));
        }
        return false;
    }

    const Magnitudes &magnitudes_;
    uint64_t effort_;
    Budget &budget_;
    IntegerMatrix witnesses_;
};

} // namespace

IntegerVector polish(const IntegerVector &weights, const SignSet &set, uint64_t effort, Budget &budget) {
    if (set.radius && *set.radius <= 2) return weights;
    Magnitudes magnitudes;
    std::optional<Polisher> polisher;
    try {
        magnitudes = magnitudes_of(weights, set, budget);
        // Some five lattices, of about 200 n^3 units each, must fit.
        const auto n = static_cast<double>(magnitudes.values.size());
        if (n < 2 || 1000 * n * n * n > static_cast<double>(effort)) return weights;
        polisher.emplace(magnitudes, effort, budget);
        attempt_within(effort, budget, [&] { polisher->run(); });
    } catch (const Stopped &) {
        // The best so far is valid.
    }
    return polisher ? with_magnitudes(weights, magnitudes, polisher->best) : weights;
}

Compression polished(Compression found, const SignSet &set, Budget &budget) {
    constexpr uint64_t effort = 30'000'000;
    IntegerVector weights = polish(found.weights, set, effort, budget);
    if (max_norm(weights) < max_norm(found.weights)) return {std::move(weights), {}};
    return found;
}

IntegerVector compress_and_polish(const IntegerVector &weights, const SignSet &set, uint64_t effort, Budget &budget) {
    IntegerVector result = polish(compress_compactly(to_rationals(weights), set, budget).weights, set, effort, budget);
    budget.spend(0);
    return result;
}

} // namespace dioph
