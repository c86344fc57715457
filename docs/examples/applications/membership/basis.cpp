#include "membership/basis.hpp"

namespace applications {

// It starts from the singletons and the empty set, all with weight 0. The singleton of a loop is dependent, but it
// never gains weight, as no other set holds the loop.
Basis::Basis(size_t elements, const Family &family)
    : sets_(elements + 1, Subset(elements)), inverse_(elements + 1, RationalVector(elements + 1)) {
    for (size_t e = 0; e < elements; ++e) {
        sets_[e][e] = true;
        inverse_[e][e] = 1;
        inverse_[elements][e] = -1;
    }
    inverse_[elements][elements] = 1;
    RationalVector weights(elements + 1);
    for (const auto &[set, member] : family.members()) absorb(set, member.copies, weights);
}

RationalVector Basis::coordinates(const RationalVector &point) const {
    RationalVector result(sets_.size());
    for (size_t i = 0; i < sets_.size(); ++i) {
        result[i] = inverse_[i].back();
        for (size_t e = 0; e < point.size(); ++e) {
            if (point[e] != 0 && inverse_[i][e] != 0) result[i] += inverse_[i][e] * point[e];
        }
    }
    return result;
}

// Moves the set's weight onto the basis. If a weight there falls to 0 first, the set takes that place with the rest.
void Basis::absorb(const Subset &set, const Rational &weight, RationalVector &weights) {
    RationalVector incidence(set.size());
    for (size_t e = 0; e < set.size(); ++e) incidence[e] = set[e] ? 1 : 0;
    const RationalVector direction = coordinates(incidence);
    Rational moved = weight;
    std::optional<size_t> leaving;
    for (size_t i = 0; i < weights.size(); ++i) {
        if (direction[i] >= 0 || weights[i] + moved * direction[i] >= 0) continue;
        moved = -weights[i] / direction[i];
        leaving = i;
    }
    for (size_t i = 0; i < weights.size(); ++i) weights[i] += moved * direction[i];
    if (!leaving) return;
    replace(*leaving, set, direction);
    weights[*leaving] = weight - moved;
}

void Basis::replace(size_t leaving, const Subset &set, const RationalVector &direction) {
    sets_[leaving] = set;
    for (Rational &entry : inverse_[leaving]) entry /= direction[leaving];
    for (size_t i = 0; i < sets_.size(); ++i) {
        if (i == leaving || direction[i] == 0) continue;
        for (size_t j = 0; j < sets_.size(); ++j) inverse_[i][j] -= direction[i] * inverse_[leaving][j];
    }
}

Combination Basis::express(const RationalVector &point) const {
    const RationalVector coefficients = coordinates(point);
    Combination combination;
    for (size_t i = 0; i < sets_.size(); ++i) {
        if (coefficients[i] != 0) combination.push_back({coefficients[i], sets_[i]});
    }
    return combination;
}

} // namespace applications
