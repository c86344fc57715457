// What a search has proved so far, in the caller's terms.
#pragma once

#include "solver/search/search.hpp"

namespace dioph {

enum class Outcome { optimal, infeasible, unbounded, limit };

// The fields are those of dioph_result.
struct Result {
    Outcome outcome = Outcome::limit;
    std::optional<RationalVector> point{}, objectives{}, bounds{}, ray{};
    std::optional<Integer> count{};
};

Result result_of(const Search &search);

} // namespace dioph
