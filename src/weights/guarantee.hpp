// What a compression must keep, in the user's terms. It becomes a set of vectors once the number of weights is known.
#pragma once

#include "numbers/budget.hpp"
#include "weights/sign_set.hpp"

namespace dioph {

struct Guarantee {
    enum class Kind { subset_sums, cliques, flows, lp, matroid, given };

    Kind kind = Kind::given;
    SignSet set;       // for `given`
    Integer delta = 1; // for `lp`
};

// The set for `size` weights. For `matroid` it has one coordinate more, for a last weight of 1. Throws
// Fault::argument if a box has another size.
SignSet sign_set_of(const Guarantee &guarantee, size_t size, const Budget &budget);

// The vector whose signs that set speaks of: the weights, followed for `matroid` by 1.
RationalVector signed_weights(const Guarantee &guarantee, RationalVector weights);

// The user's result from a compression of signed_weights(): itself, or for `matroid` the point that it stands for.
RationalVector result_of(const Guarantee &guarantee, IntegerVector compressed);

} // namespace dioph
