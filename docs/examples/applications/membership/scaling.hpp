// Bixby's test for membership in a matroid polytope: matroid partition, one bit of the point at a time.
#pragma once

#include <variant>

#include "common/compress.hpp"
#include "membership/partition.hpp"

namespace applications {

// For a point x >= 0 with denominator t: either t independent sets that cover each element e exactly t x_e times, or
// a set A with x(A) > rank(A). Adds the number of augmenting-path searches to `searches`.
std::variant<Family, Subset> cover_by_scaling(const Matroid &matroid, const ScaledPoint &point, int64_t &searches);

} // namespace applications
