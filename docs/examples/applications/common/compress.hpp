// The one step that makes each of the three algorithms strongly polynomial.
#pragma once

#include <dioph.h>

#include <cstdint>

#include "common/numbers.hpp"

namespace applications {

enum class Compression : bool { off, on };

// What a run cost.
struct Effort {
    size_t given_bits = 0;     // the longest input weight, over a common denominator
    size_t working_bits = 0;   // the longest weight that the algorithm was given
    int64_t lattice_steps = 0; // exchanges in the library's lattice reduction
    int64_t steps = 0;         // of the algorithm itself
};

// Integers to run on in place of `weights`, which keep what `preset`, a DIOPH_KEEP_ constant, names.
IntegerVector working_weights(const RationalVector &weights, int32_t preset, Compression compression, Effort &effort);

// The point numerators / denominator.
struct ScaledPoint {
    IntegerVector numerators;
    Integer denominator;
};

// The same for a point x, by way of the weights (x, 1).
ScaledPoint working_point(const RationalVector &point, int32_t preset, Compression compression, Effort &effort);

} // namespace applications
