// Exact linear algebra at one basis of a program.
#pragma once

#include <optional>
#include <vector>

#include "lp/lifting.hpp"
#include "lp/program.hpp"

namespace dioph::lp {

// Only the basic columns and the nonbasic rows form a system; the basic rows follow by substitution. All vectors have
// an entry for each variable, rows included.
class ExactBasis {
  public:
    // Turns any list of places into a basis, changing few of them. Variables that it takes out are left at `zero`.
    static ExactBasis repaired(const Program &program, Basis &basis, Budget &budget);
    // For places that are known to form a basis.
    static ExactBasis regular(const Program &program, const Basis &basis, Budget &budget);

    // All variables, given the nonbasic ones. The basic entries of `values` are 0.
    Fractions complete(IntegerVector values) const;
    // The linear form with these coefficients, written in the nonbasic variables.
    Fractions express(IntegerVector form) const;

  private:
    ExactBasis(const Program &program, const Basis &basis, size_t attempt, Budget &budget);

    const Program *program_;
    Budget *budget_;
    std::vector<size_t> columns_, rows_;
    std::vector<bool> row_is_basic_;
    std::optional<LiftedSystem> system_;
};

} // namespace dioph::lp
