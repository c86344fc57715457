#include "weights/guarantee.hpp"

#include <cmath>

namespace dioph {
namespace {

// Theorem 4.2: (n + 1)! delta^n.
Integer lp_radius(size_t size, const Integer &delta, const Budget &budget) {
    const auto count = static_cast<double>(size + 1);
    require_room(budget.sizes, 1, count * (std::log2(count) + static_cast<double>(bits(delta))), "the radius");
    Integer factorial;
    mpz_fac_ui(factorial.get_mpz_t(), size + 1);
    return factorial * power(delta, size);
}

} // namespace

SignSet sign_set_of(const Guarantee &guarantee, size_t size, const Budget &budget) {
    switch (guarantee.kind) {
        case Guarantee::Kind::subset_sums:
        case Guarantee::Kind::cliques:
            // The differences of two subsets: a small part of the paper's ball of radius n.
            return SignSet::box(IntegerVector(size, 1));
        case Guarantee::Kind::flows:
            return SignSet::ball(size);
        case Guarantee::Kind::lp:
            return SignSet::ball(lp_radius(size, guarantee.delta, budget));
        case Guarantee::Kind::matroid:
            return SignSet::ball(std::max<size_t>(2 * size, 1));
        case Guarantee::Kind::given:
            break;
    }
    if (!guarantee.set.radius && guarantee.set.bounds.size() != size) {
        throw Error(Fault::argument, "the box has " + std::to_string(guarantee.set.bounds.size()) +
                                         " bounds, and there are " + std::to_string(size) + " weights");
    }
    return guarantee.set;
}

RationalVector signed_weights(const Guarantee &guarantee, RationalVector weights) {
    if (guarantee.kind == Guarantee::Kind::matroid) weights.emplace_back(1);
    return weights;
}

RationalVector result_of(const Guarantee &guarantee, IntegerVector compressed) {
    const bool is_point = guarantee.kind == Guarantee::Kind::matroid;
    RationalVector result(compressed.size() - (is_point ? 1 : 0));
    for (size_t i = 0; i < result.size(); ++i) {
        if (is_point) {
            result[i] = fraction(compressed[i], compressed.back());
        } else {
            result[i].get_num().swap(compressed[i]);
        }
    }
    return result;
}

} // namespace dioph
