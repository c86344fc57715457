// Exact solutions of a program under changing bounds.
#pragma once

#include <optional>
#include <vector>

#include "lp/lifting.hpp"
#include "lp/program.hpp"

namespace dioph::lp {

enum class Outcome {
    optimal,
    infeasible,
    unbounded,
    cut_off,    // no point is cheaper than the caller's limit
    unfinished, // never from ExactLp
};

struct ExactSolution {
    Outcome outcome = Outcome::infeasible;
    Fractions point{};   // optimal or unbounded
    IntegerVector ray{}; // unbounded
};

// Where floating point ended. It may be wrong in any way.
struct Hint {
    Basis basis{};
    std::optional<size_t> infeasible_variable{};
};

// The revised simplex method in exact arithmetic, from the hint's basis, which it replaces by the final one. It may
// answer `cut_off` if no point costs less than `limit`, and `unfinished` if it is still pivoting after `work`.
ExactSolution finish_exactly(const Program &program, const std::vector<Range> &bounds, Hint &hint, const Bound &limit,
                             Budget &budget, uint64_t work = UINT64_MAX);

// Takes the dense tableau for a program that is tiny, or small with very long numbers, and otherwise finish_exactly.
// If that needs many pivots on a small program, as it does after a poor hint, the tableau takes over.
class ExactLp {
  public:
    ExactLp(const Program &program, Budget &budget);

    bool takes_hints() const { return !use_tableau_; }
    // With these bounds on the columns. Without a hint it starts where the last call ended.
    ExactSolution solve(const std::vector<Range> &bounds, std::optional<Hint> hint = {}, const Bound &limit = {});

  private:
    ExactSolution solve_on_tableau(const std::vector<Range> &bounds);

    uint64_t patience() const;

    const Program &program_;
    Budget &budget_;
    bool use_tableau_;
    std::optional<Tableau> tableau_;
    std::optional<size_t> cost_variable_;
    Hint last_;
};

// From scratch, with the floating simplex in front where that helps.
ExactSolution solve_program(const Program &program, Budget &budget);

Rational cost_of(const Program &program, const Fractions &point);

} // namespace dioph::lp
