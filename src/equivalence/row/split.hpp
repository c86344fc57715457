// A row over a box of integer points, seen as the way in which it splits them.
#pragma once

#include <vector>

#include "numbers/exact.hpp"

namespace dioph {

struct IntegerBox {
    IntegerVector lower, upper;
};

// Separates the points with weights . x <= last from the others.
struct Threshold {
    Integer last;
    bool is_lower_side = false; // the row keeps the points above it

    Integer side() const { return is_lower_side ? Integer(last + 1) : last; }
};

// Weights >= 0, and at most two thresholds: the lower side first. Two splits of a box are equivalent if each threshold
// separates the same points in both.
struct Split {
    IntegerVector weights;
    std::vector<Threshold> thresholds;

    // Whether at most one value lies between two thresholds, as in an equality.
    bool is_narrow() const { return thresholds.size() == 2 && thresholds[1].last - thresholds[0].last <= 1; }
};

} // namespace dioph
