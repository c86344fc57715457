// Guesses at the size of the search, from volumes. They choose what to do and never discard anything.
#pragma once

#include <vector>

#include "solver/ball/box.hpp"
#include "solver/ball/rows.hpp"

namespace dioph::ball {

// log2 of the expected number of points that satisfy the equalities and the bounds of single variables and ranges, from
// the rows alone. Minus infinity if some variable has no bounds of its own.
double log_points_at_sight(const SortedRows &rows);

// A profile is log2 of the length of each Gram-Schmidt vector, in the units of the cube.
using Profile = std::vector<double>;

class TreeModel {
  public:
    // `distance` is that from the centre of the cube to the span of the lattice.
    TreeModel(const Box &box, double distance);

    // log2 of the expected number of nodes, of points that satisfy the ranges, and of lines that hold those.
    double log_nodes(const Profile &profile) const;
    double log_points(const Profile &profile) const;
    double log_lines(const Profile &profile) const;

    // For each level, the sum of t_j^2 below which a node holds a given solution with probability 2^log_chance or more.
    // A level has about 2^-log_chance such nodes at most.
    std::vector<double> likely_squares(const Profile &profile, double log_chance) const;

  private:
    double ranges_, square_distance_;
    double typical_square_ = 0;       // of a solution's length, on the high side
    double log_point_volume_ = 0;     // log_points for a lattice of determinant 1
    std::vector<double> log_volumes_; // of the cube's slice, projected on so many axes
};

} // namespace dioph::ball
