// The leaves of the search, in exact arithmetic: the solutions on a line along the first basis vector.
#pragma once

#include <cstdint>
#include <variant>
#include <vector>

#include "solver/ball/box.hpp"
#include "solver/ball/geometry.hpp"
#include "solver/ball/walk.hpp"

namespace dioph::ball {

// The values of some linear forms at origin + z . basis. Only the levels that changed are added again.
template <class Number>
struct PartialSums {
    std::vector<std::vector<Number>> steps; // of each level
    std::vector<std::vector<Number>> sums;  // row k: the origin and the levels from k up
    std::vector<Number> limits;
    std::vector<int64_t> values;
};

class Lines {
  public:
    Lines(const Box &box, const Geometry &geometry, const std::vector<IntegerRow> &ceilings, Budget &budget);

    // The z_0 in `span` that make a solution with the other entries of z.
    Span solutions(const std::vector<int64_t> &z, Span span);
    // The work of one such call, roughly.
    uint64_t cost() const { return cost_; }

  private:
    size_t ranges_; // the first forms, which are also at least minus their limit
    std::vector<int64_t> reach_;
    std::variant<PartialSums<Integer>, PartialSums<int64_t>> forms_;
    uint64_t cost_;
};

Integer integer_of(int64_t value);

} // namespace dioph::ball
