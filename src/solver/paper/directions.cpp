#include "solver/paper/directions.hpp"

#include <algorithm>

namespace dioph {

std::vector<Direction> choose_directions(const ReducedFrame &reduced, Reduction reduction) {
    const std::vector<double> &profile = reduced.profile;
    const size_t longest = std::max_element(profile.begin(), profile.end()) - profile.begin();
    const size_t first = reduction == Reduction::lll ? profile.size() - 1 : longest;
    std::vector<Row> coordinates;
    for (size_t k = profile.size(); k-- > first;) coordinates.push_back({Terms{{k, 1}}, 0, 0});
    std::vector<Direction> directions;
    for (Row &form : rows_to_outer(reduced.frame, coordinates)) {
        directions.push_back({profile.size() - 1 - directions.size(), std::move(form.terms), form.lower.value_or(0)});
    }
    return directions;
}

} // namespace dioph
