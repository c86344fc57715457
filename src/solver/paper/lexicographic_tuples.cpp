#include "solver/paper/lexicographic_tuples.hpp"

namespace dioph {
namespace {

bool extend_tuple(Tableau &relaxation, std::span<const Direction> directions, Position &position,
                  std::vector<Row> &tuple, const std::function<bool(const std::vector<Row> &)> &visit) {
    if (directions.empty()) return visit(tuple);
    if (!relaxation.make_feasible()) return true;
    const Direction &direction = directions.front();
    const size_t variable = direction.coordinate;
    const auto [first, last] = integer_range(relaxation, variable);
    if (first > last) return true;
    const IntegerBound lower = relaxation.lower(variable), upper = relaxation.upper(variable);
    position.descend(direction, first, last);
    do {
        const Integer value = position.current();
        relaxation.set_bounds(variable, value, value);
        tuple.push_back(direction.between(value, value));
        if (!extend_tuple(relaxation, directions.subspan(1), position, tuple, visit)) return false;
        tuple.pop_back();
    } while (position.advance());
    relaxation.set_bounds(variable, lower, upper);
    return true;
}

} // namespace

IntegerRange integer_range(Tableau &relaxation, size_t variable) {
    ensure(relaxation.push(variable, 1), "an engine's integer variables are bounded");
    Integer last = floor_of(relaxation.value(variable));
    ensure(relaxation.push(variable, -1), "an engine's integer variables are bounded");
    return {ceil_of(relaxation.value(variable)), std::move(last)};
}

bool lexicographic_tuples(Tableau &relaxation, std::span<const Direction> directions, Position &position,
                          const std::function<bool(const std::vector<Row> &)> &visit) {
    std::vector<Row> tuple;
    return extend_tuple(relaxation, directions, position, tuple, visit);
}

} // namespace dioph
