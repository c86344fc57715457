// Unbounded polyhedra, without invented bounds.
//
// Call a row (or a bound) confined if it is constant along every direction of the recession cone. The cone then holds a
// ray that leaves the confined rows alone and strictly slackens all the others. So a point of the confined rows becomes
// a point of the whole model after enough steps along that ray, and only the confined rows have to be searched. They
// describe a polytope plus the space on which they vanish, and that space is divided out.
#pragma once

#include <optional>

#include "solver/frame.hpp"

namespace dioph {

struct ConfinedPart {
    Model model;        // the confined rows and bounds, with the objectives
    Frame frame;        // in which their integer variables are bounded
    RationalVector ray; // with integer entries
};

// For a tidy model. Nothing if its integer variables are bounded as it is.
std::optional<ConfinedPart> confined_part(const Model &model, Budget &budget);

// Moves a point of the confined rows along the ray until it satisfies the whole model.
RationalVector pushed_inside(const Model &model, const RationalVector &ray, RationalVector point);

// A ray of the model that moves an integer variable.
RationalVector ray_of_new_solutions(const Model &model, const ConfinedPart &part);

} // namespace dioph
