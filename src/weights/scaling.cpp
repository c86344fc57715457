#include "weights/scaling.hpp"

#include <algorithm>
#include <string_view>
#include <unordered_map>

namespace dioph {
namespace {

std::string_view magnitude_bytes(const Integer &x) {
    return {reinterpret_cast<const char *>(mpz_limbs_read(x.get_mpz_t())), mpz_size(x.get_mpz_t()) * sizeof(mp_limb_t)};
}

} // namespace

IntegerVector scaled_to_integers(const RationalVector &weights, const SizeLimits &sizes, Rational *factor) {
    Integer denominator = 1;
    for (const Rational &x : weights) {
        if (is_integer(x) || mpz_divisible_p(denominator.get_mpz_t(), x.get_den_mpz_t()) != 0) continue;
        mpz_lcm(denominator.get_mpz_t(), denominator.get_mpz_t(), x.get_den_mpz_t());
        require_room(sizes, static_cast<double>(weights.size()), static_cast<double>(bits(denominator)),
                     "the weights over a common denominator");
    }
    // Some entry is prime to each prime of the common denominator, so the content is that of the numerators.
    Integer divisor;
    for (size_t i = 0; i < weights.size() && divisor != 1; ++i) {
        mpz_gcd(divisor.get_mpz_t(), divisor.get_mpz_t(), weights[i].get_num_mpz_t());
    }
    IntegerVector scaled(weights.size());
    for (size_t i = 0; i < weights.size(); ++i) {
        if (sgn(weights[i]) == 0) continue;
        scaled[i] = weights[i].get_num();
        if (divisor != 1) divide_exactly(scaled[i], divisor);
        if (denominator != weights[i].get_den()) scaled[i] *= denominator / weights[i].get_den();
    }
    if (factor != nullptr) *factor = sgn(divisor) == 0 ? Rational(1) : Rational(denominator, divisor);
    return scaled;
}

void divide_by_content(IntegerVector &weights) {
    const Integer divisor = content(weights);
    if (divisor <= 1) return;
    for (Integer &weight : weights) divide_exactly(weight, divisor);
}

Magnitudes magnitudes_of(const IntegerVector &weights, const SignSet &set, Budget &budget) {
    Magnitudes result{{}, SignSet{set.radius, {}}, std::vector<size_t>(weights.size(), Magnitudes::none)};
    std::unordered_map<std::string_view, size_t> first_with;
    std::vector<size_t> firsts, first_of(weights.size(), Magnitudes::none);
    for (size_t i = 0; i < weights.size(); ++i) {
        if (sgn(weights[i]) == 0 || sgn(set.radius ? *set.radius : set.bounds[i]) == 0) continue;
        budget.spend(40 + 2 * mpz_size(weights[i].get_mpz_t()));
        first_of[i] = first_with.try_emplace(magnitude_bytes(weights[i]), i).first->second;
        if (first_of[i] == i) firsts.push_back(i);
    }
    std::sort(firsts.begin(), firsts.end(), [&](size_t a, size_t b) {
        budget.spend(20);
        return mpz_cmpabs(weights[a].get_mpz_t(), weights[b].get_mpz_t()) > 0;
    });
    for (const size_t i : firsts) {
        budget.spend(60 + mpz_size(weights[i].get_mpz_t()));
        result.places[i] = result.values.size();
        result.values.emplace_back(abs(weights[i]));
    }
    if (!set.radius) result.set.bounds.resize(firsts.size());
    for (size_t i = 0; i < weights.size(); ++i) {
        if (first_of[i] == Magnitudes::none) continue;
        result.places[i] = result.places[first_of[i]];
        if (!set.radius) result.set.bounds[result.places[i]] += set.bounds[i];
    }
    return result;
}

IntegerVector with_magnitudes(const IntegerVector &weights, const Magnitudes &magnitudes,
                              const IntegerVector &replacements) {
    IntegerVector result(weights.size());
    for (size_t i = 0; i < weights.size(); ++i) {
        if (magnitudes.places[i] != Magnitudes::none) result[i] = replacements[magnitudes.places[i]] * sgn(weights[i]);
    }
    return result;
}

} // namespace dioph
