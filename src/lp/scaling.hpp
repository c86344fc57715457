// The matrix and cost that the floating simplex works on, scaled by powers of two.
#pragma once

#include <vector>

#include "lp/image.hpp"

namespace dioph::lp {

struct Scaled {
    Lines<double> rows{};
    Lines<double> columns{};    // only if the program is not `dense`
    std::vector<double> cost{}; // of every variable, rows included
    // A variable of the image is its unit times the scaled one, and likewise the cost.
    std::vector<double> unit{};
    double cost_unit = 1;
    size_t width = 0;   // the number of columns
    bool dense = false; // whether a pivot on the full tableau is cheaper than one on sparse factors
};

Scaled scaled_from(const Image &image, Budget &budget);

} // namespace dioph::lp
