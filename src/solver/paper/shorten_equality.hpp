// Step 1: Lemma 5.1 of Frank and Tardos.
#pragma once

#include <optional>
#include <vector>

#include "model/model.hpp"
#include "numbers/budget.hpp"

namespace dioph {

// Equalities that hold for the same integer points x with |x|_1 <= reach, each within bound (ii'). They may contradict
// each other. Lemma 3.2 is applied to (x, -1), so its N is reach + 2. `equality` holds integer variables only.
std::vector<Row> shorten_equality(const Row &equality, const Integer &reach, Budget &budget);

// Shortens the equalities of one model's subproblems.
class Shortener {
  public:
    Shortener(const Model &model, bool forced, Budget &budget) : model_(model), forced_(forced), budget_(budget) {}

    // Appends the equality, or its pieces if it is longer than bound (ii').
    void append(std::vector<Row> &equalities, Row equality);

  private:
    const Integer &reach();

    const Model &model_;
    bool forced_;
    Budget &budget_;
    std::optional<Integer> reach_; // bounds the l1 norm of the integer variables on the polytope
};

} // namespace dioph
