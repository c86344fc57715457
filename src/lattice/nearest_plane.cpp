#include "lattice/nearest_plane.hpp"

#include "lattice/gram_schmidt.hpp"
#include "lattice/reduce.hpp"
#include "lattice/triangle.hpp"

namespace dioph {
namespace {

// The Gram-Schmidt vectors of a basis in doubles, which serve if none is much shorter than the longest entry.
class FloatPlanes {
  public:
    FloatPlanes(const IntegerMatrix &basis, size_t measured, Budget &budget)
        : basis_(basis), measured_(measured), budget_(budget), vectors_(basis.size(), measured) {
        for (const IntegerVector &row : basis) shift_ = std::max(shift_, length_of(row));
        for (size_t i = 0; i < basis.size(); ++i) {
            for (size_t c = 0; c < measured; ++c) vectors_[i][c] = scaled_double(basis[i][c], shift_);
        }
        budget.spend(6 * basis.size() * measured);
        factor_ = triangular_factor(vectors_, std::vector<double>(basis.size()), budget);
        for (size_t i = 0; i < basis.size(); ++i) least_ = factor_[i][i] >= least_ ? least_ : factor_[i][i];
    }

    bool is_usable() const { return least_ > 0x1p-30; }
    double log_length(size_t i) const { return std::log2(factor_[i][i]) + static_cast<double>(shift_); }

    // Adds the coefficients of a near vector to `multiples`, or if that is null subtracts the vector from `rest`. A
    // long target goes in passes, and all but the last do both. False if doubles get no further.
    bool shorten(IntegerVector &rest, IntegerVector *multiples) const {
        if (!is_usable()) return false;
        const long seen = shift_ + std::ilogb(least_) + 36;
        IntegerVector found(basis_.size());
        for (long length = length_of(rest);;) {
            const long unseen = std::max(0L, length - seen), before = length;
            if (!babai(rest, unseen, found)) return false;
            for (size_t j = 0; multiples != nullptr && j < found.size(); ++j) (*multiples)[j] += found[j] << unseen;
            if (multiples == nullptr || unseen > 0) subtract(found, unseen, rest);
            if (unseen == 0) return true;
            length = length_of(rest);
            if (length + 2 > before) return false;
        }
    }

  private:
    long length_of(const IntegerVector &row) const {
        long length = 0;
        for (size_t c = 0; c < measured_; ++c) length = std::max(length, quick_bits(row[c]));
        return length;
    }

    void subtract(const IntegerVector &multiples, long shift, IntegerVector &rest) const {
        Integer sum;
        for (size_t c = 0; c < measured_; ++c) {
            budget_.spend(multiples.size() * (8 + shift_ / 64) + shift / 32);
            sum = 0;
            for (size_t j = 0; j < multiples.size(); ++j) add_product(sum, multiples[j], basis_[j][c]);
            rest[c] -= sum <<= shift;
        }
    }

    // For target / 2^unseen.
    bool babai(const IntegerVector &target, long unseen, IntegerVector &multiples) const {
        const size_t size = basis_.size();
        FloatMatrix scratch(2, std::max(measured_, size));
        double *rest = scratch[0], *along = scratch[1];
        for (size_t c = 0; c < measured_; ++c) rest[c] = scaled_double(target[c], shift_ + unseen);
        budget_.spend(size * (10 + measured_));
        for (size_t j = 0; j < size; ++j) {
            along[j] = simd::dot(rest, vectors_[j], measured_) / factor_[j][j];
            simd::subtract_multiple(rest, along[j] / factor_[j][j], vectors_[j], measured_);
        }
        for (size_t j = size; j-- > 0;) {
            const double multiple = std::rint(along[j] / factor_[j][j]);
            if (!(std::abs(multiple) < 0x1p42)) return false;
            simd::subtract_multiple(along, multiple, factor_[j], j + 1);
            assign_word(multiples[j], multiple);
        }
        return true;
    }

    const IntegerMatrix &basis_;
    size_t measured_;
    Budget &budget_;
    long shift_ = 0; // the doubles are divided by 2^shift_
    FloatMatrix vectors_, factor_;
    double least_ = 1;
};

} // namespace

IntegerVector nearest_plane(const IntegerMatrix &basis, size_t measured, const IntegerVector &target, Budget &budget) {
    IntegerVector multiples(basis.size()), rest(target.begin(), target.begin() + static_cast<long>(measured));
    if (basis.empty() || FloatPlanes(basis, measured, budget).shorten(rest, &multiples)) return multiples;
    with_rising_precision(basis, budget, [&](const auto &zero) {
        WideGramSchmidt orthogonal(basis, measured, zero, budget);
        return orthogonal.take_basis() && orthogonal.size_reduce(basis.size(), rest, &multiples);
    });
    return multiples;
}

void shorten_by_lattice(IntegerMatrix &targets, const IntegerMatrix &basis, Budget &budget) {
    if (basis.empty() || targets.empty()) return;
    const size_t columns = basis[0].size();
    FloatPlanes planes(basis, columns, budget);
    size_t done = 0;
    while (done < targets.size() && planes.shorten(targets[done], nullptr)) ++done;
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
    if (const FloatPlanes planes(basis, measured, budget); planes.is_usable()) {
        for (size_t i = 0; i < basis.size(); ++i) profile[i] = planes.log_length(i);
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
