#include "equivalence/verify/order.hpp"

namespace dioph {

Verdict compare_order(const Pair &pair) {
    const bool sees_order = !pair.set.radius || *pair.set.radius >= 2;
    for (size_t i = 0; i < pair.size(); ++i) {
        if (sgn(pair.first[i]) != sgn(pair.second[i])) return Verdict::differ(placed({1}, {i}, pair.size()));
    }
    for (size_t i = 1; i < pair.size() && sees_order; ++i) {
        if (pair.first[i - 1] < pair.first[i] && pair.second[i - 1] < pair.second[i]) continue;
        return Verdict::differ(placed({-1, 1}, {i - 1, i}, pair.size()));
    }
    return pair.set.radius && *pair.set.radius <= 2 ? Verdict::agree() : Verdict{};
}

// Both vectors are positive and increasing, so what is left is whether w_i + w_j, for i <= j, falls at the same place
// among the w_k as v_i + v_j does among the v_k. That place only moves up as j grows.
Verdict compare_triples(const Pair &pair, Budget &budget) {
    const size_t n = pair.size(), step_work = 40 + bits(pair.first.back()) / 64 + bits(pair.second.back()) / 64;
    Integer first, second;
    for (size_t i = 0; i < n; ++i) {
        for (size_t j = i, k = i; j < n; ++j) {
            budget.spend(step_work);
            first = pair.first[i] + pair.first[j];
            second = pair.second[i] + pair.second[j];
            while (k < n && pair.first[k] < first && pair.second[k] < second) ++k;
            if (k == n) break;
            const int order = cmp(pair.first[k], first), other = cmp(pair.second[k], second);
            if ((order > 0 && other > 0) || (order == 0 && other == 0)) continue;
            IntegerVector b(n);
            ++b[i];
            ++b[j];
            --b[k];
            return Verdict::differ(std::move(b));
        }
    }
    return Verdict::agree();
}

double work_by_triples(const Pair &pair) {
    const auto n = static_cast<double>(pair.size());
    return n * n / 2 * (40 + static_cast<double>(max_bits(pair.first) + max_bits(pair.second)) / 64);
}

} // namespace dioph
