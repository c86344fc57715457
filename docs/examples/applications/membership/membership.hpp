// Is a point in the convex hull of a matroid's independent sets? Application (C) of Frank and Tardos.
#pragma once

#include <variant>

#include "common/compress.hpp"
#include "membership/basis.hpp"

namespace applications {

struct NegativeCoordinate {
    size_t element;
};

// x(set) > rank(set)
struct ViolatedRank {
    Subset set;
};

struct Membership {
    std::variant<Combination, ViolatedRank, NegativeCoordinate> certificate;
    Effort effort;
};

Membership test_membership(const Matroid &matroid, const RationalVector &point, Compression compression);

// Checks the certificate against the point itself, in exact arithmetic.
bool is_certified(const Matroid &matroid, const RationalVector &point, const Membership &answer);

} // namespace applications
