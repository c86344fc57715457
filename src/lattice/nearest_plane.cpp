#include "lattice/nearest_plane.hpp"

#include <optional>

#include "lattice/gram_schmidt.hpp"
#include "lattice/reduce.hpp"
#include "lattice/triangle.hpp"

namespace dioph {
namespace {

// The triangular factor of the basis followed by the targets, all divided by 2^shift.
struct JointFactor {
    FloatMatrix factor;
    long shift = 0;
};

// Nothing if some Gram-Schmidt vector is too short for doubles to see beside the longest entry.
std::optional<JointFactor> joint_factor(const IntegerMatrix &basis, size_t measured, const IntegerVector *target,
                                        Budget &budget) {
    const size_t size = basis.size() + (target != nullptr ? 1 : 0);
    const auto row = [&](size_t i) -> const IntegerVector & { return i < basis.size() ? basis[i] : *target; };
    long shift = 0;
    for (size_t i = 0; i < size; ++i) {
        for (size_t c = 0; c < measured; ++c) shift = std::max(shift, quick_bits(row(i)[c]));
    }
    FloatMatrix rows(size, measured);
    for (size_t i = 0; i < size; ++i) {
        for (size_t c = 0; c < measured; ++c) rows[i][c] = scaled_double(row(i)[c], shift);
    }
    budget.spend(6 * size * measured);
    FloatMatrix factor = triangular_factor(rows, std::vector<double>(size), budget);
    for (size_t i = 0; i < basis.size(); ++i) {
        if (!(factor[i][i] > 0x1p-30)) return std::nullopt;
    }
    return JointFactor{std::move(factor), shift};
}

std::optional<IntegerVector> nearest_plane_in_doubles(const IntegerMatrix &basis, size_t measured,
                                                      const IntegerVector &target, Budget &budget) {
    std::optional<JointFactor> joint = joint_factor(basis, measured, &target, budget);
    if (!joint) return std::nullopt;
    IntegerVector multiples(basis.size());
    double *rest = joint->factor[basis.size()];
    for (size_t j = basis.size(); j-- > 0;) {
        const double multiple = std::rint(rest[j] / joint->factor[j][j]);
        if (!(std::abs(multiple) < 0x1p36)) return std::nullopt;
        simd::subtract_multiple(rest, multiple, joint->factor[j], j + 1);
        assign_word(multiples[j], multiple);
    }
    return multiples;
}

} // namespace

IntegerVector nearest_plane(const IntegerMatrix &basis, size_t measured, const IntegerVector &target, Budget &budget) {
    if (auto multiples = nearest_plane_in_doubles(basis, measured, target, budget)) return std::move(*multiples);
    IntegerVector multiples(basis.size()), rest(target.begin(), target.begin() + static_cast<long>(measured));
    with_rising_precision(basis, budget, [&](const auto &zero) {
        WideGramSchmidt orthogonal(basis, measured, zero, budget);
        return orthogonal.take_basis() && orthogonal.size_reduce(basis.size(), rest, &multiples);
    });
    return multiples;
}

void shorten_by_lattice(IntegerMatrix &targets, const IntegerMatrix &basis, Budget &budget) {
    if (basis.empty()) return;
    const size_t columns = basis[0].size();
    size_t done = 0;
    for (; done < targets.size(); ++done) {
        const std::optional<IntegerVector> multiples = nearest_plane_in_doubles(basis, columns, targets[done], budget);
        if (!multiples) break;
        for (size_t j = 0; j < basis.size(); ++j) {
            if (sgn((*multiples)[j]) == 0) continue;
            for (size_t c = 0; c < columns; ++c) subtract_product(targets[done][c], (*multiples)[j], basis[j][c]);
        }
    }
    if (done == targets.size()) return;
    with_rising_precision(basis, budget, [&](const auto &zero) {
        WideGramSchmidt orthogonal(basis, columns, zero, budget);
        if (!orthogonal.take_basis()) return false;
        while (done < targets.size() && orthogonal.size_reduce(basis.size(), targets[done], nullptr)) ++done;
        return done == targets.size();
    });
}

std::vector<double> gram_schmidt_profile(const IntegerMatrix &basis, size_t measured, Budget &budget) {
    std::vector<double> profile(basis.size());
    if (const std::optional<JointFactor> joint = joint_factor(basis, measured, nullptr, budget)) {
        for (size_t i = 0; i < basis.size(); ++i) {
            profile[i] = std::log2(joint->factor[i][i]) + static_cast<double>(joint->shift);
        }
        return profile;
    }
    with_rising_precision(basis, budget, [&](const auto &zero) {
        WideGramSchmidt orthogonal(basis, measured, zero, budget);
        if (!orthogonal.take_basis()) return false;
        for (size_t i = 0; i < basis.size(); ++i) profile[i] = orthogonal.log_square(i) / 2;
        return true;
    });
    return profile;
}

} // namespace dioph
