// Exact comparison of models, for the tests and the fuzz targets.
#pragma once

#include <algorithm>

#include "model/model.hpp"

namespace dioph::test {

template <class Item, class Same>
bool all_same(const std::vector<Item> &a, const std::vector<Item> &b, Same same) {
    return std::equal(a.begin(), a.end(), b.begin(), b.end(), same);
}

inline bool same_terms(const Terms &a, const Terms &b) {
    return all_same(a, b, [](const Term &x, const Term &y) { return x.column == y.column && x.value == y.value; });
}

// An objective without a name is written with one.
inline bool same_model(const Model &original, const Model &read) {
    const auto same_variable = [](const Variable &a, const Variable &b) {
        return a.name == b.name && a.integer == b.integer && a.lower == b.lower && a.upper == b.upper;
    };
    const auto same_row = [](const Row &a, const Row &b) {
        return a.name == b.name && a.lower == b.lower && a.upper == b.upper && same_terms(a.terms, b.terms);
    };
    const auto same_objective = [](const Objective &a, const Objective &b) {
        return (a.name.empty() || a.name == b.name) && a.maximize == b.maximize && a.constant == b.constant &&
               same_terms(a.terms, b.terms);
    };
    return original.name == read.name && all_same(original.variables, read.variables, same_variable) &&
           all_same(original.rows, read.rows, same_row) &&
           all_same(original.objectives, read.objectives, same_objective);
}

} // namespace dioph::test
