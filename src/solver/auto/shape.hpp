// What can be seen of a model at a glance. It only decides which engines are tried, and in which order.
#pragma once

#include "model/model.hpp"

namespace dioph {

struct Shape {
    size_t integers = 0, entries = 0;
    bool mixed = false;
    bool wide = false;        // some integer variable has more than three values
    bool free = false;        // some integer variable has no bound
    bool one_sided = false;   // some row has one side
    bool diophantine = false; // some two-sided row over integers has coefficients that are not small
    bool skewed = false;      // variables are free, and coefficients long enough to be a change of basis
    bool long_rows = false;   // some coefficient is too long for a floating simplex to be trusted with
};

// For a tidy model.
Shape shape_of(const Model &model);

} // namespace dioph
