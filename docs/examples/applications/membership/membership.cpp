#include "membership/membership.hpp"

#include "membership/scaling.hpp"

namespace applications {
namespace {

bool is_convex_combination(const Matroid &matroid, const RationalVector &point, const Combination &combination) {
    RationalVector sum(matroid.size);
    Rational total = 0;
    for (const auto &[coefficient, set] : combination) {
        if (coefficient <= 0 || !matroid.is_independent(set)) return false;
        total += coefficient;
        for (size_t e = 0; e < matroid.size; ++e) {
            if (set[e]) sum[e] += coefficient;
        }
    }
    return combination.size() <= matroid.size + 1 && total == 1 && sum == point;
}

} // namespace

// A rank inequality is the sign of (x, 1) on a vector of l1 norm at most 2n, so that radius decides the question. The
// coefficients of (x, 1) in a basis are its products with rows of minors, which are longer: the radius of Theorem 4.2
// keeps their signs too, so the basis that is found for the short point also serves for x.
Membership test_membership(const Matroid &matroid, const RationalVector &point, Compression compression) {
    Effort effort;
    const auto cover_keeping = [&](int32_t preset) {
        return cover_by_scaling(matroid, working_point(point, preset, compression, effort), effort.steps);
    };
    for (size_t e = 0; e < point.size(); ++e) {
        if (point[e] < 0) return {NegativeCoordinate{e}, effort};
    }
    std::variant<Family, Subset> cover = cover_keeping(DIOPH_KEEP_MATROID);
    if (const Subset *set = std::get_if<Subset>(&cover)) return {ViolatedRank{*set}, effort};
    if (compression == Compression::on) cover = cover_keeping(DIOPH_KEEP_LP);
    return {Basis(matroid.size, std::get<Family>(cover)).express(point), effort};
}

bool is_certified(const Matroid &matroid, const RationalVector &point, const Membership &answer) {
    if (const auto *negative = std::get_if<NegativeCoordinate>(&answer.certificate)) {
        return point[negative->element] < 0;
    }
    if (const auto *violated = std::get_if<ViolatedRank>(&answer.certificate)) {
        return sum_over(violated->set, point) > rank_of(matroid, violated->set);
    }
    return is_convex_combination(matroid, point, std::get<Combination>(answer.certificate));
}

} // namespace applications
