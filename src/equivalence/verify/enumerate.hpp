// Enumeration of the lattice points of a wedge, pruned by the shape of the set.
#pragma once

#include <vector>

#include "equivalence/verify/wedge.hpp"

namespace dioph {

// The Gram-Schmidt data of a wedge in doubles, in units of the radius of a ball around its body.
class WedgeEnumerator {
  public:
    // The wedge has its parts. It may lose basis vectors later, but does not change otherwise.
    WedgeEnumerator(const Pair &pair, const Wedge &wedge, Budget &budget);

    // About the witnesses that need the wedge's last basis vector. Unsettled if doubles are too short for the task.
    Verdict search_last_level();

  private:
    enum class Walk { exhausted, found, out_of_range };

    Walk walk(size_t level, double length);
    Walk visit(size_t level, double coefficient, double length);
    double body_reach(const double *point) const;
    bool may_be_in_set(const double *point) const;
    bool signs_differ(size_t level) const;
    IntegerVector current_vector() const;

    const Pair &pair_;
    const Wedge &wedge_;
    Budget &budget_;
    size_t columns_;
    std::vector<std::vector<double>> parts_, mu_; // mu_[k][j] is the coefficient of part k in row j > k
    std::vector<double> squares_, reaches_;       // of each part, and the bound on its coefficient
    std::vector<double> bounds_;                  // of the body: one for a ball, and last the width
    double tolerance_ = 0;
    size_t ties_ = 0; // the first basis vectors, on which both weights vanish

    std::vector<double> x_;
    std::vector<std::vector<double>> points_; // the part of the point that the coordinates from each level on fix
};

} // namespace dioph
