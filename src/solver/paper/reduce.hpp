// Step 5: reducing the lattice in a given norm.
#pragma once

#include <vector>

#include "solver/frame.hpp"

namespace dioph {

enum class Reduction { lll, korkine_zolotarev };

struct ReducedFrame {
    Frame frame;                 // on the reduced basis, with its origin near the centre
    std::vector<double> profile; // log2 of the Gram-Schmidt lengths
};

// images[k] is the integer axis k of the frame in the norm's coordinates, and `centre` is a point in them.
ReducedFrame reduce_frame(const Frame &frame, IntegerMatrix images, const IntegerVector &centre, Reduction reduction,
                          Budget &budget);

} // namespace dioph
