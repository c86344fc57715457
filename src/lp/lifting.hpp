// Exact solutions of sparse square integer systems, by Dixon's p-adic lifting from LU factors modulo a prime.
#pragma once

#include "lp/lu.hpp"
#include "numbers/exact.hpp"

namespace dioph::lp {

struct Fractions {
    IntegerVector numerators{};
    Integer denominator{1}; // positive
};

class LiftedSystem {
  public:
    // The entries must outlive the system. Each `attempt` uses another prime.
    LiftedSystem(Lines<const Integer *> rows, size_t attempt, Budget &budget);

    // A system that is regular modulo the prime is regular. The converse fails for finitely many primes.
    bool is_regular() const { return lu_.pivots().size() == rows_.size(); }
    const Lu<Residues> &factors() const { return lu_; }
    // A x = b or, if `transpose`, x A = b.
    Fractions solve(const IntegerVector &b, bool transpose, Budget &budget) const;

  private:
    bool satisfies(const Fractions &x, const IntegerVector &b, bool transpose, Budget &budget) const;

    Lines<const Integer *> rows_;
    Residues field_;
    Lu<Residues> lu_;
    size_t limbs_ = 0; // of all entries together
};

} // namespace dioph::lp
