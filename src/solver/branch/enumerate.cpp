// The goals `all` and `count`: a node ends only when its integer columns are fixed, or when its whole box is counted.
#include <algorithm>

#include "solver/branch/search.hpp"

namespace dioph::branch {

// Deals with the boxes that need no floating LP.
std::optional<Search::Step> Search::settle_box() {
    const Domain &domain = relaxation_.domain;
    double volume = 1, size = 0;
    size_t open = 0;
    for (const uint32_t j : relaxation_.integers) {
        volume *= domain.width(j) + 1;
        size = std::max({size, -domain[j].lower, domain[j].upper});
        open += domain.is_fixed(j) ? 0 : 1;
    }
    if (size >= safe_integer || relaxation_.integers.size() < relaxation_.point.size()) return std::nullopt;
    bounded_ = true;
    const bool all_feasible = domain.is_all_feasible();
    if (all_feasible && session_.goal == Goal::count) {
        Integer points = 1;
        for (const uint32_t j : relaxation_.integers) {
            if (!domain.is_fixed(j)) points *= Integer(domain.width(j) + 1);
        }
        session_.sink.counted(points);
        return Step::closed;
    }
    if (open > 0) return all_feasible || volume <= 8 ? std::optional(split_open_column()) : std::nullopt;
    lp::Fractions point;
    point.numerators.reserve(domain.box().size());
    for (const Interval &range : domain.box()) point.numerators.emplace_back(range.lower);
    if (all_feasible || is_solution(relaxation_.problem.program, point.numerators, budget_)) {
        relaxation_.outlet.offer(point);
    }
    return Step::closed;
}

// Halves the narrowest range, so that the widest is left to be counted in one go. With none left, the node has one
// assignment, and an exact LP finishes it.
Search::Step Search::split_open_column() {
    const Domain &domain = relaxation_.domain;
    std::optional<uint32_t> narrowest;
    for (const uint32_t j : relaxation_.integers) {
        if (!domain.is_fixed(j) && (!narrowest || domain.width(j) <= domain.width(*narrowest))) narrowest = j;
    }
    if (narrowest) return halve(*narrowest, relaxation_.point[*narrowest]);
    const lp::ExactSolution solution = relaxation_.solve_exactly(relaxation_.exact_box(), Outcome::optimal);
    if (solution.outcome == Outcome::optimal) relaxation_.outlet.offer(solution.point);
    if (solution.outcome == Outcome::infeasible) suspicion_ = std::min(suspicion_ + 4, 64);
    return Step::closed;
}

// Takes the widest column off the list of fractional ones if it is wide, and says whether any are left.
bool Search::spare_widest_column() {
    const Domain &domain = relaxation_.domain;
    const std::vector<uint32_t> &integers = relaxation_.integers;
    const auto narrower = [&](uint32_t a, uint32_t b) { return domain.width(a) < domain.width(b); };
    const uint32_t widest = *std::max_element(integers.begin(), integers.end(), narrower);
    if (domain.width(widest) > 3) {
        std::erase_if(relaxation_.fractional, [&](const Fractional &at) { return at.column == widest; });
    }
    return !relaxation_.fractional.empty();
}

} // namespace dioph::branch
