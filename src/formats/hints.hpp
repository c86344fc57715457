// What a format cannot hold, kept in comments at the top of a written file so that it reads back exactly. Other
// programs skip them and get an equivalent model. A hint changes only names and layout, never the feasible set or the
// optimum, and one that no longer fits an edited file is ignored.
//
//     dioph: model ORIGINAL               names, with unsafe bytes as %XX
//     dioph: variable WRITTEN ORIGINAL    and likewise `row` and `objective`
//     dioph: range LOWER UPPER            these two rows are the sides of one
//     dioph: constant VARIABLE            the last variable, fixed at 1, carries the objective's constant
//     dioph: zero-objective               the empty objective is real, and does not stand for none
#pragma once

#include "formats/source.hpp"

namespace dioph::formats {

std::string escaped_name(std::string_view name);
// Also drops an empty objective that no hint keeps.
void apply_hints(Source &source, Model &model);

inline bool has_zero_objective(const Model &model) {
    return model.objectives.size() == 1 && model.objectives[0].terms.empty() && sgn(model.objectives[0].constant) == 0;
}

} // namespace dioph::formats
