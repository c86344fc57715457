// A pure integer model as dense integer rows, sorted by kind.
#pragma once

#include <vector>

#include "model/model.hpp"
#include "numbers/budget.hpp"
#include "numbers/matrix.hpp"

namespace dioph::ball {

struct IntegerTerm {
    size_t column;
    Integer value;
};

// lower <= terms . x <= upper, where the list that holds the row says which sides count.
struct IntegerRow {
    std::vector<IntegerTerm> terms;
    Integer lower, upper;

    Integer value_at(const Integer *x) const;
};

// Bounds are rows here.
struct SortedRows {
    size_t variables = 0;
    std::vector<IntegerRow> equalities;
    std::vector<IntegerRow> ranges;   // lower < upper
    std::vector<IntegerRow> ceilings; // only `upper` counts
    bool contradictory = false;       // some row has no integer value between its sides
};

// By counting alone: all variables are integers, and there are enough two-sided rows and bounds to confine them.
bool may_be_confined(const Model &model);

SortedRows sort_rows(const Model &model, Budget &budget);

// True only if the equalities and ranges have full column rank. It works modulo a prime, so with tiny probability it
// says false although they do.
bool is_confined(const SortedRows &rows, Budget &budget);

} // namespace dioph::ball
