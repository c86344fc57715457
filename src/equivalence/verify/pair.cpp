#include "equivalence/verify/pair.hpp"

#include <algorithm>

namespace dioph {
namespace {

// The sign that makes the first weight positive, or the second if the first is zero.
int orientation(const Pair &pair, size_t i) {
    return sgn(pair.first[i]) != 0 ? sgn(pair.first[i]) : sgn(pair.second[i]);
}

int compare_oriented(const Pair &pair, size_t i, size_t j) {
    if (const int order = mpz_cmpabs(pair.first[i].get_mpz_t(), pair.first[j].get_mpz_t())) return order;
    const int sign_i = orientation(pair, i) * sgn(pair.second[i]), sign_j = orientation(pair, j) * sgn(pair.second[j]);
    if (sign_i != sign_j) return sign_i - sign_j;
    return mpz_cmpabs(pair.second[i].get_mpz_t(), pair.second[j].get_mpz_t());
}

} // namespace

Integer l1_norm(const IntegerVector &b) {
    Integer sum;
    for (const Integer &x : b) sum += abs(x);
    return sum;
}

bool contains(const SignSet &set, const IntegerVector &b) {
    if (set.radius) return l1_norm(b) <= *set.radius;
    for (size_t i = 0; i < b.size(); ++i) {
        if (mpz_cmpabs(b[i].get_mpz_t(), set.bounds[i].get_mpz_t()) > 0) return false;
    }
    return true;
}

bool is_witness(const Pair &pair, const IntegerVector &b) {
    return contains(pair.set, b) && sgn(dot(pair.first, b)) != sgn(dot(pair.second, b));
}

bool same_direction(const IntegerVector &first, const IntegerVector &second, Budget &budget) {
    std::optional<size_t> pivot;
    for (size_t i = 0; i < first.size(); ++i) {
        if (sgn(first[i]) != sgn(second[i])) return false;
        if (sgn(first[i]) == 0) continue;
        if (!pivot) pivot = i;
        budget.spend_products(2, std::min(bits(first[i]), bits(second[i])));
        if (first[i] * second[*pivot] != second[i] * first[*pivot]) return false;
    }
    return true;
}

Pair selection(const Pair &pair, const std::vector<size_t> &coordinates) {
    Pair part{{}, {}, {pair.set.radius, {}}};
    for (const size_t i : coordinates) {
        part.first.push_back(pair.first[i]);
        part.second.push_back(pair.second[i]);
        if (!pair.set.radius) part.set.bounds.push_back(pair.set.bounds[i]);
    }
    return part;
}

IntegerVector placed(const IntegerVector &b, const std::vector<size_t> &coordinates, size_t size) {
    IntegerVector whole(size);
    for (size_t k = 0; k < b.size(); ++k) whole[coordinates[k]] = b[k];
    return whole;
}

MergedPair::MergedPair(const Pair &whole, Budget &budget) : whole_(whole), merged_{{}, {}, {whole.set.radius, {}}} {
    const SignSet &set = whole.set;
    for (size_t i = 0; i < whole.size(); ++i) {
        if (orientation(whole, i) != 0 && sgn(set.radius ? *set.radius : set.bounds[i]) != 0) order_.push_back(i);
    }
    std::sort(order_.begin(), order_.end(), [&](size_t i, size_t j) {
        budget.spend(30);
        const int order = compare_oriented(whole, i, j);
        return order != 0 ? order < 0 : i < j;
    });
    for (size_t k = 0; k < order_.size(); ++k) {
        const size_t i = order_[k];
        budget.spend(100 + bits(whole.first[i]) / 32);
        if (k == 0 || compare_oriented(whole, order_[k - 1], i) != 0) {
            ends_.push_back(k);
            merged_.first.emplace_back(abs(whole.first[i]));
            merged_.second.emplace_back(orientation(whole, i) * whole.second[i]);
            if (!set.radius) merged_.set.bounds.emplace_back();
        }
        if (!set.radius) merged_.set.bounds.back() += set.bounds[i];
    }
    ends_.push_back(order_.size());
}

IntegerVector MergedPair::unmerged(const IntegerVector &b) const {
    IntegerVector whole(whole_.size());
    for (size_t k = 0; k < b.size(); ++k) {
        Integer rest = abs(b[k]);
        for (size_t place = ends_[k]; place < ends_[k + 1] && sgn(rest) != 0; ++place) {
            const size_t i = order_[place];
            const Integer share = whole_.set.radius ? rest : std::min(rest, whole_.set.bounds[i]);
            whole[i] = share * (sgn(b[k]) * orientation(whole_, i));
            rest -= share;
        }
    }
    return whole;
}

} // namespace dioph
