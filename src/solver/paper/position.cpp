#include "solver/paper/position.hpp"

#include "solver/pieces.hpp"

namespace dioph {

void Position::descend(const Direction &direction, const Integer &first, const Integer &last) {
    const double share = (levels_.empty() ? 1 : levels_.back().left) / to_double(last - first + 1);
    levels_.push_back({std::make_shared<const Direction>(direction), first, last, share, share});
    if (levels_.size() > 1) levels_[levels_.size() - 2].left = 0;
}

bool Position::advance() {
    Level &level = levels_.back();
    done_ += level.left;
    level.left = level.share;
    if (++level.current <= level.last) return true;
    levels_.pop_back();
    return false;
}

// The values from `first` on at one level, under the current values of the levels above it.
void Position::give(size_t depth, const Integer &first, Sink &sink) {
    Level &level = levels_[depth];
    std::vector<Level> path(levels_.begin(), levels_.begin() + static_cast<ptrdiff_t>(depth) + 1);
    const auto rows = [path = std::move(path), first] {
        std::vector<Row> all;
        for (const Level &above : path) all.push_back(above.direction->between(above.current, above.current));
        all.back() = path.back().direction->between(first, path.back().last);
        return all;
    };
    const double share = level.share == 0 ? 0 : level.share * to_double(level.last - first + 1);
    sink.give({rows, std::nullopt, share});
    level.last = first - 1;
}

void Position::give_some(Sink &sink) {
    for (size_t depth = 0; depth < levels_.size(); ++depth) {
        const Level &level = levels_[depth];
        if (level.current < level.last) return give(depth, floor_div(level.current + level.last, 2) + 1, sink);
    }
}

void Position::give_all(Sink &sink) {
    if (levels_.empty()) return sink.give(piece_of({}));
    for (size_t depth = 0; depth < levels_.size(); ++depth) {
        const Level &level = levels_[depth];
        if (level.current < level.last) give(depth, level.current + 1, sink);
    }
    give(levels_.size() - 1, levels_.back().current, sink);
}

} // namespace dioph
