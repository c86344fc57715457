// The set is P - Q for two much smaller ones: the two halves of a box's coordinates, or two balls of half the radius.
// It is symmetric, so the signs agree exactly when, for all p and q, w . p > w . q implies v . p > v . q and
// w . p = w . q implies v . p >= v . q. After sorting by w, only the least v . p from some place on matters for each q.
#include "equivalence/verify/halves.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <type_traits>

namespace dioph {
namespace {

#ifdef __SIZEOF_INT128__
using WideSum = __int128;
#else
using WideSum = long;
#endif

// The vectors of the set on the coordinates from `first` to before `last`, with an l1 norm of at most `radius`.
struct Half {
    size_t first, last;
    long radius;
    double count;

    bool operator==(const Half &) const = default;
};

double small_double(const Integer &x) { return bits(x) > 30 ? INFINITY : x.get_d(); }

// The sum over k of 2^k C(size, k) C(radius, k), where k counts the entries that are not zero.
double ball_count(size_t size, long radius) {
    double count = 1, term = 1;
    for (long k = 1; k <= std::min<long>(radius, size) && count < 1e30; ++k) {
        count += term *= 2.0 * static_cast<double>(size - k + 1) / k * static_cast<double>(radius - k + 1) / k;
    }
    return count;
}

std::array<Half, 2> halves_of(const SignSet &set, size_t size) {
    constexpr long no_limit = 1L << 30;
    if (set.radius) {
        const long radius = *set.radius < no_limit ? set.radius->get_si() : no_limit;
        const auto ball = [&](long r) { return Half{0, size, r, ball_count(size, r)}; };
        return {ball(radius / 2), ball(radius - radius / 2)};
    }
    std::array<Half, 2> halves{Half{0, 0, no_limit, 1}, Half{size, size, no_limit, 1}};
    while (halves[0].last < halves[1].first) {
        const bool left = halves[0].count <= halves[1].count;
        const size_t i = left ? halves[0].last++ : --halves[1].first;
        halves[left ? 0 : 1].count *= 2 * small_double(set.bounds[i]) + 1;
    }
    return halves;
}

size_t value_bits(const Pair &pair) {
    return std::max(max_bits(pair.first), max_bits(pair.second)) + bits(l1_radius(pair.set));
}

bool fits_words(const Pair &pair) { return value_bits(pair) < 8 * sizeof(WideSum) - 1; }

WideSum wide_sum(const Integer &x) {
    WideSum sum = 0;
    for (size_t limb = mpz_size(x.get_mpz_t()); limb-- > 0;) {
        constexpr int half = GMP_NUMB_BITS / 2; // a limb may be as wide as the sum
        sum = (sum << half << half) + static_cast<WideSum>(mpz_getlimbn(x.get_mpz_t(), static_cast<mp_size_t>(limb)));
    }
    return sgn(x) * sum;
}

// The vectors of a half with their two values, sorted by the first. Each is an earlier one with one more entry.
template <class Number>
class SortedHalf {
  public:
    struct Sum {
        Number first, second;
        uint32_t origin;
    };

    SortedHalf(const Pair &pair, const Half &half, Budget &budget) {
        sums.reserve(static_cast<size_t>(half.count) + 1);
        origins_.reserve(sums.capacity());
        sums.push_back({0, 0, 0});
        origins_.push_back({0, static_cast<uint32_t>(half.first), 0, static_cast<int32_t>(half.radius)});
        for (uint32_t k = 0; k < sums.size(); ++k) extend(pair, k, half.last, budget);
        std::sort(sums.begin(), sums.end(), [&](const Sum &a, const Sum &b) {
            budget.spend(std::is_same_v<Number, WideSum> ? 5 : 20);
            return a.first < b.first;
        });
    }

    void add_vector(const Sum &sum, int sign, IntegerVector &b) const {
        for (uint32_t k = sum.origin; k != 0; k = origins_[k].parent)
            b[origins_[k].end - 1] += sign * origins_[k].entry;
    }

    std::vector<Sum> sums;

  private:
    struct Origin {
        uint32_t parent, end; // the new entry is at end - 1
        int32_t entry, radius_left;
    };

    static decltype(auto) number(const Integer &x) {
        if constexpr (std::is_same_v<Number, WideSum>) {
            return wide_sum(x);
        } else {
            return x;
        }
    }

    void extend(const Pair &pair, uint32_t k, size_t last, Budget &budget) {
        const Origin from = origins_[k];
        for (uint32_t i = from.end; i < last && from.radius_left > 0; ++i) {
            const auto most = pair.set.radius ? from.radius_left : static_cast<int32_t>(pair.set.bounds[i].get_si());
            for (int32_t x = -most; x <= most; ++x) {
                if (x == 0) continue;
                budget.spend(std::is_same_v<Number, WideSum> ? 20 : 150 + bits(pair.first[i]) / 16);
                sums.push_back({sums[k].first + x * number(pair.first[i]), sums[k].second + x * number(pair.second[i]),
                                static_cast<uint32_t>(sums.size())});
                origins_.push_back({k, i + 1, x, from.radius_left - std::abs(x)});
            }
        }
    }

    std::vector<Origin> origins_;
};

template <class Number>
Verdict compare_sorted_halves(const Pair &pair, Budget &budget) {
    const std::array<Half, 2> halves = halves_of(pair.set, pair.size());
    const SortedHalf<Number> p(pair, halves[0], budget);
    std::optional<SortedHalf<Number>> other;
    const SortedHalf<Number> &q = halves[1] == halves[0] ? p : other.emplace(pair, halves[1], budget);
    // Among the sums of P that are above, and not below, the current one of Q: the place of the least second value.
    struct Sweep {
        size_t passed;
        std::optional<size_t> least{};
    };
    std::array<Sweep, 2> sweeps{Sweep{p.sums.size()}, Sweep{p.sums.size()}};
    for (auto sum = q.sums.rbegin(); sum != q.sums.rend(); ++sum) {
        for (const bool strict : {true, false}) {
            Sweep &sweep = sweeps[strict ? 0 : 1];
            const auto is_above = [&](const Number &x, const Number &y) { return strict ? x > y : x >= y; };
            budget.spend(10);
            while (sweep.passed > 0 && is_above(p.sums[sweep.passed - 1].first, sum->first)) {
                budget.spend(10);
                --sweep.passed;
                if (!sweep.least || p.sums[sweep.passed].second < p.sums[*sweep.least].second)
                    sweep.least = sweep.passed;
            }
            if (!sweep.least || is_above(p.sums[*sweep.least].second, sum->second)) continue;
            IntegerVector b(pair.size());
            p.add_vector(p.sums[*sweep.least], 1, b);
            q.add_vector(*sum, -1, b);
            return Verdict::differ(std::move(b));
        }
    }
    return Verdict::agree();
}

} // namespace

double work_by_halves(const Pair &pair, const SizeLimits &sizes) {
    const std::array<Half, 2> halves = halves_of(pair.set, pair.size());
    const double count = halves[0].count + (halves[1] == halves[0] ? 0 : halves[1].count);
    const auto length = static_cast<double>(value_bits(pair));
    const bool words = fits_words(pair);
    const double bytes = count * (words ? 64 : 120 + length / 4);
    if (count > 2e7 || bytes > static_cast<double>(sizes.object_bytes) / 2) return INFINITY;
    return count * (words ? 170 : 700 + length / 16);
}

Verdict compare_by_halves(const Pair &pair, Budget &budget) {
    return fits_words(pair) ? compare_sorted_halves<WideSum>(pair, budget)
                            : compare_sorted_halves<Integer>(pair, budget);
}

} // namespace dioph
