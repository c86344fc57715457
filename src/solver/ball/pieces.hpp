// Branches of the walk as pieces of the model.
#pragma once

#include <memory>

#include "solver/ball/box.hpp"
#include "solver/ball/walk.hpp"
#include "solver/engine.hpp"

namespace dioph::ball {

// Writes each z_k as a linear form in the model's variables when the first piece is opened.
class PieceMaker {
  public:
    // The box must outlive the maker. The pieces need neither.
    explicit PieceMaker(const Box &box) : box_(box) {}
    Piece piece_of(Branch branch);

  private:
    struct Shared;
    const Box &box_;
    std::shared_ptr<Shared> shared_;
};

} // namespace dioph::ball
