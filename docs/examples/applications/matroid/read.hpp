// Files that give matroids on one ground set, and a number for each element.
#pragma once

#include "common/input.hpp"
#include "matroid/matroid.hpp"

namespace applications {

struct MatroidFile {
    std::vector<Matroid> matroids;
    RationalVector values;
};

// Reads on from the format's name. The problem line goes on with the number of elements and then, for each matroid,
// "graphic NODES" or "linear ROWS". Each "e" line gives an element in each matroid, as two nodes or as ROWS numbers,
// and then its value, which messages call `value_name`.
MatroidFile read_matroids(Input &input, size_t matroid_count, const std::string &value_name);

} // namespace applications
