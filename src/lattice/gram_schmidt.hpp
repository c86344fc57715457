// Gram-Schmidt coefficients in wide floating point, from exact inner products. The precision that this needs
// depends on the dimension of a reduced basis, and not on its entries (Nguyen and Stehle's L^2).
#pragma once

#include <vector>

#include "lattice/wide.hpp"
#include "numbers/matrix.hpp"

namespace dioph {

template <class Float>
class WideGramSchmidt {
  public:
    // There is room for one row more than the basis has.
    WideGramSchmidt(const IntegerMatrix &basis, size_t measured, const Float &zero, Budget &budget)
        : basis_(basis),
          measured_(measured),
          budget_(budget),
          mu_(basis.size() + 1),
          products_(basis.size() + 1, zero),
          squares_(basis.size() + 1, zero),
          scratch_(zero) {
        for (size_t k = 0; k < mu_.size(); ++k) mu_[k].assign(k, zero);
    }

    // Takes `row` as the vector after the first k rows, which must have been taken before.
    void take(size_t k, const IntegerVector &row) {
        for (size_t j = 0; j < k; ++j) {
            assign_inner_product(products_[j], row, basis_[j]);
            for (size_t i = 0; i < j; ++i) wide::subtract_product(products_[j], mu_[j][i], products_[i]);
            wide::divide(mu_[k][j], products_[j], squares_[j]);
            budget_.spend(j * wide::cost(scratch_));
        }
    }

    // After take(k, row): finds the square of its Gram-Schmidt length. Returns log2 of the square that it would have
    // one place earlier, or minus infinity if that is lost in the rounding errors.
    double finish(size_t k, const IntegerVector &row) {
        double earlier = -std::numeric_limits<double>::infinity();
        assign_inner_product(squares_[k], row, row);
        for (size_t j = 0; j < k; ++j) {
            if (j + 1 == k && wide::sign(squares_[k]) > 0) earlier = wide::magnitude(squares_[k]);
            wide::subtract_product(squares_[k], mu_[k][j], products_[j]);
        }
        return earlier;
    }

    // Takes the whole basis. False if the precision is too low.
    bool take_basis() {
        for (size_t k = 0; k < basis_.size(); ++k) {
            take(k, basis_[k]);
            finish(k, basis_[k]);
            if (!is_positive(k)) return false;
        }
        return true;
    }

    bool is_positive(size_t k) const { return wide::sign(squares_[k]) > 0; }
    double log_square(size_t k) const { return wide::magnitude(squares_[k]); }

    // Subtracts multiples of the first k rows from `row` until its coefficients are at most 0.51, adds them to
    // `multiples` unless that is null, and takes the row. Each pass removes about as many bits as the precision has.
    // False if the passes stop gaining.
    bool size_reduce(size_t k, IntegerVector &row, IntegerVector *multiples) {
        const double small = std::log2(0.51);
        double best = std::numeric_limits<double>::infinity();
        for (int stalls = 0; stalls < 3;) {
            take(k, row);
            double largest = small;
            for (size_t j = 0; j < k; ++j) largest = std::max(largest, wide::magnitude(mu_[k][j]));
            if (largest <= small) return true;
            stalls += largest < best - 1 ? 0 : 1;
            best = std::min(best, largest);
            for (size_t j = k; j-- > 0;) subtract_nearest(k, j, row, multiples);
        }
        return false;
    }

  private:
    void assign_inner_product(Float &x, const IntegerVector &a, const IntegerVector &b) {
        sum_ = 0;
        for (size_t c = 0; c < measured_; ++c) add_product(sum_, a[c], b[c]);
        wide::assign(x, sum_);
        budget_.spend_products(measured_, quick_bits(sum_) / 2);
    }

    void subtract_nearest(size_t k, size_t j, IntegerVector &row, IntegerVector *multiples) {
        const Integer multiple = wide::nearest_integer(mu_[k][j]);
        if (sgn(multiple) == 0) return;
        budget_.spend_products(row.size(), quick_bits(multiple));
        wide::assign(scratch_, multiple);
        for (size_t i = 0; i < j; ++i) wide::subtract_product(mu_[k][i], scratch_, mu_[j][i]);
        for (size_t c = 0; c < row.size(); ++c) subtract_product(row[c], multiple, basis_[j][c]);
        if (multiples != nullptr) (*multiples)[j] += multiple;
    }

    const IntegerMatrix &basis_;
    size_t measured_;
    Budget &budget_;
    std::vector<std::vector<Float>> mu_;
    std::vector<Float> products_; // of the last row taken with each Gram-Schmidt vector
    std::vector<Float> squares_;
    Float scratch_;
    Integer sum_;
};

// Calls attempt(zero) with ever more precise zeros until it returns true. At the last precision even the worst basis
// of this size is seen exactly, so only dependent rows get past it.
template <class Attempt>
void with_rising_precision(const IntegerMatrix &basis, Budget &budget, const Attempt &attempt) {
    if (attempt(wide::Double())) return;
    const auto size = static_cast<double>(basis.size());
    const double enough = 16 * (size + 1) * (static_cast<double>(max_bits(basis)) + 64);
    for (mpfr_prec_t precision = 127;; precision = 2 * precision + 1) {
        require_room(budget.sizes, size * size, static_cast<double>(precision), "the Gram-Schmidt coefficients");
        if (attempt(Real(precision))) return;
        ensure(static_cast<double>(precision) < enough, "the rows of a basis are independent");
    }
}

} // namespace dioph
