// The Gram-Schmidt directions of integer rows in doubles, with proved error bounds.
#pragma once

#include <vector>

#include "lattice/float_matrix.hpp"
#include "numbers/matrix.hpp"

namespace dioph {

// Let a_k be row k with its last column divided by 2^hidden, and all of it by 2^exponent(k).
class FloatFrame {
  public:
    FloatFrame(const IntegerMatrix &rows, long hidden, Budget &budget);

    long exponent(size_t k) const { return exponents_[k]; }
    // About a unit vector, and about orthogonal to the rows before k.
    const double *direction(size_t k) const { return directions_[k]; }
    // About direction(k) . a_k.
    double height(size_t k) const { return factor_[k][k]; }

    // Finds the directions again, in a way that proves the bounds below. Returns the number of leading rows for which
    // doubles are long enough.
    size_t bound_errors(Budget &budget);
    // Some g within this distance of direction(k) is exactly orthogonal to the rows before k,
    double error(size_t k) const { return errors_[k]; }
    // and g . a_k is at least this.
    double least_height(size_t k) const { return least_heights_[k]; }

  private:
    FloatMatrix rows_, directions_, factor_;
    std::vector<long> exponents_;
    std::vector<double> errors_, least_heights_;
};

} // namespace dioph
