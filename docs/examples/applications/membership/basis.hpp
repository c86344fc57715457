// Carathéodory's theorem as an algorithm: from many independent sets to a basis of n + 1.
#pragma once

#include "membership/partition.hpp"

namespace applications {

struct WeightedSet {
    Rational coefficient;
    Subset set;
};
using Combination = std::vector<WeightedSet>;

// n + 1 sets whose vectors (incidence vector, 1) are linearly independent: a dual basis, in the paper's words.
class Basis {
  public:
    // A basis in which (cover, size) of the family has no negative coefficient, and positive ones only on its members.
    Basis(size_t elements, const Family &family);

    // The one combination of the sets that gives `point` with coefficients that sum to 1. Zeros are left out.
    Combination express(const RationalVector &point) const;

  private:
    RationalVector coordinates(const RationalVector &point) const;
    void absorb(const Subset &set, const Rational &weight, RationalVector &weights);
    void replace(size_t leaving, const Subset &set, const RationalVector &direction);

    std::vector<Subset> sets_;
    std::vector<RationalVector> inverse_; // of the matrix whose columns are the sets' vectors
};

} // namespace applications
