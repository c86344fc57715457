#include "weights/compact.hpp"

#include <algorithm>
#include <cmath>

#include "weights/lift.hpp"
#include "weights/scaling.hpp"
#include "weights/tiers.hpp"

namespace dioph {
namespace {

// Up to this many distinct weights go straight to the lattice. More are first searched for tiers.
constexpr size_t few_weights = 100;
// Up to this many go to the lattice even if they look too short to gain from it.
constexpr size_t affordable_weights = 200;
// More than this many would take hours.
constexpr size_t most_lattice_weights = 400;
// Tiers are joined this many at a time.
constexpr size_t most_tiers = 16;

// Whether the set has the relations w_j e_i - w_i e_j with the last and smallest weight. They span all relations, so
// only multiples of the weights keep them.
bool holds_all_relations(const IntegerVector &values, const SignSet &set) {
    if (set.radius) return values.front() + values.back() <= *set.radius;
    return values.front() <= set.bounds.back() &&
           std::all_of(set.bounds.begin(), set.bounds.end() - 1, [&](auto &bound) { return values.back() <= bound; });
}

// About how long unrelated weights come out: the measured n log2(side) + 0.03 n^2.
double usual_bits(size_t size, const SignSet &set) {
    const auto n = static_cast<double>(size);
    double sum = set.radius ? n * (static_cast<double>(bits(*set.radius)) - std::log2(n) / 2) : n * std::log2(n) / 2;
    for (const Integer &bound : set.bounds) sum += static_cast<double>(bits(bound));
    return std::max(sum, 0.0) + 0.03 * n * n;
}

// Where the decreasing values split into blocks. A block ends when its common divisor is more than all later values
// can add to a vector that has a coordinate in the block.
std::vector<size_t> block_ends(const IntegerVector &values, const SignSet &set, Budget &budget) {
    Integer later = set.radius ? Integer(0) : reach(set, values), divisor;
    std::vector<size_t> ends;
    for (size_t i = 0; i + 1 < values.size() && divisor != 1; ++i) {
        budget.spend_products(divisor == 0 ? 1 : 10, bits(values[i]));
        divisor = gcd(divisor, values[i]);
        if (set.radius) later = (*set.radius - 1) * values[i + 1];
        if (!set.radius) subtract_product(later, set.bounds[i], values[i]);
        if (divisor <= later) continue;
        ends.push_back(i + 1);
        divisor = 0;
    }
    ends.push_back(values.size());
    return ends;
}

// Every step returns valid weights, also after a stop.
class Compressor {
  public:
    explicit Compressor(Budget &budget) : budget_(budget) {}

    // Nothing if it has no better weights.
    std::optional<IntegerVector> shorten(const IntegerVector &weights, const SignSet &set) {
        try {
            const Magnitudes magnitudes = magnitudes_of(weights, set, budget_);
            return with_magnitudes(weights, magnitudes, shorten_magnitudes(magnitudes.values, magnitudes.set));
        } catch (const Stopped &) {
            return std::nullopt;
        }
    }

    std::string obstacle() const { return budget_.stop_reason() != nullptr ? budget_.stop_reason() : obstacle_; }

  private:
    IntegerVector shorten_magnitudes(const IntegerVector &values, const SignSet &set) {
        if (set.radius && *set.radius <= 2) {
            // The set sees only signs, and at radius 2 the order of the magnitudes.
            IntegerVector ranks(values.size(), 1);
            for (size_t i = 0; i < ranks.size() && *set.radius == 2; ++i) ranks[i] = ranks.size() - i;
            return ranks;
        }
        IntegerVector result(values.size());
        const std::vector<size_t> ends = block_ends(values, set, budget_);
        Integer later; // the most that the finished blocks can add
        for (size_t block = ends.size(); block-- > 0 && !values.empty();) {
            const size_t first = block == 0 ? 0 : ends[block - 1];
            const SignSet part = restricted(set, first, ends[block]);
            IntegerVector shortened = shorten_block(
                {values.begin() + static_cast<long>(first), values.begin() + static_cast<long>(ends[block])}, part);
            for (size_t i = 0; i < shortened.size() && sgn(later) != 0; ++i) shortened[i] *= later + 1;
            later = set.radius ? Integer((*set.radius - 1) * max_norm(shortened)) : later + reach(part, shortened);
            std::move(shortened.begin(), shortened.end(), result.begin() + static_cast<long>(first));
        }
        return result;
    }

    IntegerVector shorten_block(IntegerVector values, const SignSet &set) {
        divide_by_content(values);
        if (values.size() == 1) return values;
        if (holds_all_relations(values, set)) {
            obstacle_ = "the guarantee holds so many of their ties that only multiples of them keep it";
            return values;
        }
        try {
            std::optional<IntegerVector> found;
            if (values.size() > few_weights) found = by_tiers(values, set);
            if (!found && is_worth_reducing(values, set)) found = peel_and_lift(values, set, budget_);
            if (found) divide_by_content(*found);
            if (found && max_norm(*found) < values[0]) return std::move(*found);
        } catch (const Stopped &) {
            // The values themselves are valid.
        }
        return values;
    }

    std::optional<IntegerVector> by_tiers(IntegerVector rest, const SignSet &set) {
        IntegerMatrix tiers;
        try {
            while (tiers.size() < most_tiers) {
                std::optional<IntegerVector> tier = split_off_tier(rest, set, budget_);
                if (!tier) break;
                tiers.push_back(std::move(*tier));
            }
        } catch (const Stopped &) {
            // The rest is the last tier.
        }
        if (tiers.empty()) return std::nullopt;
        if (std::optional<IntegerVector> shortened = shorten(rest, set)) rest = std::move(*shortened);
        if (!is_zero(rest)) tiers.push_back(std::move(rest));
        return join_tiers(std::move(tiers), set, budget_);
    }

    bool is_worth_reducing(const IntegerVector &values, const SignSet &set) {
        const size_t size = values.size(), length = bits(values[0]);
        const double usual = usual_bits(size, set);
        const std::string these = std::to_string(size) + " distinct weights of " + std::to_string(length) + " bits";
        if (static_cast<double>(length) < usual) {
            obstacle_ = these + " have too many sums to keep apart: unless they have a structure, compression gives " +
                        "about " + std::to_string(std::llround(usual)) + " bits";
        } else if (size > most_lattice_weights) {
            obstacle_ = these + " show no tiers, and are too many for lattice reduction";
        }
        return size <= affordable_weights || (size <= most_lattice_weights && 2 * static_cast<double>(length) > usual);
    }

    Budget &budget_;
    std::string obstacle_ = "no shorter integers were found that keep the guarantee";
};

} // namespace

Compression compress_compactly(const RationalVector &weights, const SignSet &set, Budget &budget) {
    IntegerVector scaled = scaled_to_integers(weights, budget.sizes);
    Compressor compressor(budget);
    std::optional<IntegerVector> shortened = compressor.shorten(scaled, set);
    const Integer before = max_norm(scaled), after = shortened ? max_norm(*shortened) : before;
    Compression result{shortened && after <= before ? std::move(*shortened) : std::move(scaled), {}};
    if (after >= before) result.obstacle = before <= 1 ? "they are as short as integers can be" : compressor.obstacle();
    return result;
}

IntegerVector compress_over_ball(const RationalVector &weights, const Integer &radius, Budget &budget) {
    return compress_compactly(weights, SignSet::ball(radius), budget).weights;
}

IntegerVector compress_over_box(const RationalVector &weights, const IntegerVector &bounds, Budget &budget) {
    return compress_compactly(weights, SignSet::box(bounds), budget).weights;
}

} // namespace dioph
