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
        for (size_t k = 0; k < mu_.size(); ++k) {
            gram_.emplace_back(k + 1);
            mu_[k].assign(k, zero);
        }
    }

    // Takes `row` as the vector after the first k rows, which must have been taken before, and subtracts multiples of
    // those from it until its coefficients are at most 0.51. Adds the multiples to `multiples` unless that is null.
    // False if the precision is too low.
    bool size_reduce(size_t k, IntegerVector &row, IntegerVector *multiples) {
        measure(k, row);
        IntegerVector found(k);
        if (!find_multiples(k, found)) return false;
        for (size_t j = 0; j < k; ++j) {
            if (sgn(found[j]) == 0) continue;
            budget_.spend_products(row.size(), quick_bits(found[j]));
            for (size_t c = 0; c < row.size(); ++c) subtract_product(row[c], found[j], basis_[j][c]);
            if (multiples != nullptr) (*multiples)[j] += found[j];
        }
        return true;
    }

    // After taking row k: finds the square of its Gram-Schmidt length. Returns log2 of the square that it would have
    // one place earlier, or minus infinity if that is lost in the rounding errors.
    double finish(size_t k) {
        double earlier = -std::numeric_limits<double>::infinity();
        assign_inner_product(gram_[k][k], basis_[k], basis_[k]);
        wide::assign(squares_[k], gram_[k][k]);
        for (size_t j = 0; j < k; ++j) {
            if (j + 1 == k && wide::sign(squares_[k]) > 0) earlier = wide::magnitude(squares_[k]);
            wide::subtract_product(squares_[k], mu_[k][j], products_[j]);
        }
        return earlier;
    }

    // Takes the whole basis as it is. False if the precision is too low.
    bool take_basis() {
        for (size_t k = 0; k < basis_.size(); ++k) {
            measure(k, basis_[k]);
            find_coefficients(k);
            finish(k);
            if (!is_positive(k)) return false;
        }
        return true;
    }

    bool is_positive(size_t k) const { return wide::sign(squares_[k]) > 0; }
    double log_square(size_t k) const { return wide::magnitude(squares_[k]); }

  private:
    void assign_inner_product(Integer &sum, const IntegerVector &a, const IntegerVector &b) {
        sum = 0;
        for (size_t c = 0; c < measured_; ++c) add_product(sum, a[c], b[c]);
        budget_.spend_products(measured_, quick_bits(sum) / 2);
    }

    void measure(size_t k, const IntegerVector &row) {
        for (size_t j = 0; j < k; ++j) assign_inner_product(gram_[k][j], row, basis_[j]);
    }

    // Returns log2 of the largest coefficient.
    double find_coefficients(size_t k) {
        double largest = -std::numeric_limits<double>::infinity();
        for (size_t j = 0; j < k; ++j) {
            budget_.spend((j + 4) * wide::cost(scratch_));
            wide::assign(products_[j], gram_[k][j]);
            for (size_t i = 0; i < j; ++i) wide::subtract_product(products_[j], mu_[j][i], products_[i]);
            wide::divide(mu_[k][j], products_[j], squares_[j]);
            largest = std::max(largest, wide::magnitude(mu_[k][j]));
        }
        return largest;
    }

    // Each pass removes about as many bits as the precision has, and touches only the inner products.
    bool find_multiples(size_t k, IntegerVector &found) {
        double best = std::numeric_limits<double>::infinity();
        for (int stalls = 0; stalls < 3;) {
            const double largest = find_coefficients(k);
            if (largest <= std::log2(0.51)) return true;
            stalls += largest < best - 1 ? 0 : 1;
            best = std::min(best, largest);
            subtract_leading_bits(k, std::max(0L, static_cast<long>(largest) - wide::precision(scratch_)), found);
        }
        return false;
    }

    // Subtracts the nearest multiples of 2^shift of the rows.
    void subtract_leading_bits(size_t k, long shift, IntegerVector &found) {
        IntegerVector change(k);
        for (size_t j = 0; j < k; ++j) wide::halve(mu_[k][j], shift);
        for (size_t j = k; j-- > 0;) {
            const Integer multiple = wide::nearest_integer(mu_[k][j]);
            if (sgn(multiple) == 0) continue;
            budget_.spend(k * (wide::cost(scratch_) + 10 + mpz_size(gram_[j][j].get_mpz_t())) + shift / 16);
            wide::assign(scratch_, multiple);
            for (size_t i = 0; i < j; ++i) wide::subtract_product(mu_[k][i], scratch_, mu_[j][i]);
            for (size_t i = 0; i < k; ++i) add_product(change[i], multiple, i < j ? gram_[j][i] : gram_[i][j]);
            found[j] += multiple << shift;
        }
        for (size_t i = 0; i < k; ++i) gram_[k][i] -= change[i] <<= shift;
    }

    const IntegerMatrix &basis_;
    size_t measured_;
    Budget &budget_;
    IntegerMatrix gram_; // its lower triangle
    std::vector<std::vector<Float>> mu_;
    std::vector<Float> products_; // of the last row taken with each Gram-Schmidt vector
    std::vector<Float> squares_;
    Float scratch_;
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
