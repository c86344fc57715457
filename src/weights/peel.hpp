// The first half of the compact method: gradual reduction of the lattice of near relations among the weights.
#pragma once

#include <vector>

#include "numbers/budget.hpp"
#include "numbers/matrix.hpp"
#include "weights/sign_set.hpp"

namespace dioph {

// A unimodular basis. If the last coordinate of b that is not zero is x, at place k, and b is in the set, then
// weights . b has the sign of sides[k] x. The first `settled` rows have no sides: the weights vanish on all vectors of
// the set that they generate.
struct Flag {
    IntegerMatrix basis;
    std::vector<int> sides;
    size_t settled = 0;
};

// Lengths are those of y = (scales_i b_i), and `set` holds the vectors y. The weights are not all zero.
Flag peel(const IntegerVector &weights, const IntegerVector &scales, const SignSet &set, Budget &budget);

// Only the first drop: a basis in which the last coordinate, if it is not zero, decides the sign over the set.
IntegerMatrix peel_once(const IntegerVector &weights, const IntegerVector &scales, const SignSet &set, Budget &budget);

} // namespace dioph
