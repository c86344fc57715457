// The state of a whole task: what has been found, and the pieces that are left. It can be copied, and a run that was
// stopped goes on from it.
#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "solver/engine.hpp"

namespace dioph {

enum class Task { solve, lexmin, enumerate };

// The pieces of a part that is out. The lender keeps them, so a part that never comes back loses nothing.
struct Loan {
    uint64_t ticket;
    std::vector<Piece> pieces;
};

// A task is a series of stages, one for each objective and, for Task::lexmin, then one for each variable. A stage holds
// the earlier ones at their optima, which are their values at `point`.
struct Search {
    std::shared_ptr<const Model> model;
    Task task = Task::solve;
    size_t stage = 0;
    bool stage_open = false; // whether `pieces` and `ray` have been set for this stage
    bool finished = false;
    std::vector<Piece> pieces{};           // in the model's variables; the last is searched first
    std::optional<RationalVector> point{}; // the best so far
    std::optional<RationalVector> ray{};   // the stage is unbounded if there is any point
    Integer count{};
    uint64_t ticket = 0;       // not 0 for a part of another search, which ends with its stage
    std::vector<Loan> loans{}; // a stage stays open while they hold pieces
};

// Visits the work that is left, here or lent out.
template <class Visit>
void for_each_piece(const Search &search, Visit visit) {
    for (const Loan &loan : search.loans) {
        for (const Piece &piece : loan.pieces) visit(piece);
    }
    for (const Piece &piece : search.pieces) visit(piece);
}

} // namespace dioph
