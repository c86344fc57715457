// Short integers near a multiple of the weights. Nothing here is certified.
#pragma once

#include "numbers/budget.hpp"
#include "numbers/matrix.hpp"
#include "weights/scaling.hpp"

namespace dioph {

// Decreasing positive values scaled so that the largest is `largest`, and rounded. They are then moved apart so that
// none is zero and, if there is room, no two are equal.
IntegerVector rounded_in_order(const IntegerVector &values, const Integer &largest, Budget &budget);

// Rounding in the lattice of simultaneous approximations. It is free to move the scale by a few per cent, which
// makes the error smaller than that of plain rounding and keeps the ties that short vectors have.
class LatticeRounding {
  public:
    // For two or more magnitudes, and results whose largest entry is about `largest`.
    LatticeRounding(const Magnitudes &magnitudes, const Integer &largest, Budget &budget);

    IntegerVector near(const Integer &largest, Budget &budget) const;

  private:
    IntegerMatrix rows_; // the errors, the scale, and then the vector itself
    Integer scale_weight_;
};

} // namespace dioph
