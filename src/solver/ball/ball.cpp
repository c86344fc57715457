#include "solver/ball/ball.hpp"

#include <algorithm>
#include <cmath>

#include "solver/ball/search.hpp"
#include "solver/ball/strengthen.hpp"

namespace dioph {
namespace ball {
namespace {

// Preparation grows with the cube of the size. It must not outweigh the search that the caller allows.
bool is_affordable(const Model &model, double max_nodes) {
    const auto variables = double(model.variables.size());
    return variables <= double(Geometry::most_ranges) &&
           variables * variables * (variables + double(model.rows.size())) <= 100 * std::max(max_nodes, 1e4);
}

// Reports the origin if it is a solution that the goal asks for, and returns whether it did.
bool report_origin(const Model &model, const SortedRows &rows, const Box &box, Sink &sink, Goal goal) {
    if (!holds_origin(box)) return false;
    const IntegerVector x = box.variables_of(box.origin);
    for (const IntegerRow &row : rows.ceilings) {
        if (row.value_at(x.data()) > row.upper) return false;
    }
    const RationalVector point = to_rationals(x);
    if (goal == Goal::best) {
        const Rational value = model.objectives.empty() ? 0 : evaluate(model.objectives[0], point);
        if (const Bound &cutoff = sink.cutoff(); cutoff && value >= *cutoff) return false;
    }
    sink.found(point);
    return true;
}

// log2 of the work that the goal needs if all goes as expected, in nodes.
double log_effort(const TreeModel &tree, const Profile &profile, Goal goal, bool has_ceilings) {
    const double nodes = tree.log_nodes(profile), points = tree.log_points(profile);
    if (goal == Goal::any) return has_ceilings ? nodes : nodes - std::max(points, 0.0);
    return goal == Goal::all ? std::max(nodes, points) : goal == Goal::best ? std::max(nodes, points + 3) : nodes;
}

// Whether block reduction could bring the effort within the limit. It cannot lower the number of solutions.
bool is_within_reach(const TreeModel &tree, const Profile &profile, Goal goal, double effort, double log_limit) {
    return effort - log_gain_limit(profile.size()) <= log_limit &&
           (goal == Goal::any || tree.log_lines(profile) <= log_limit + 1);
}

bool search_box(const Model &model, const SortedRows &rows, Box &box, Goal goal, double max_nodes, Sink &sink,
                Budget &budget) {
    // An attempt gives nothing away, so it has to end well within a slice of time.
    constexpr double longest_attempt = 2e6;
    constexpr double reduction_per_node = 15;
    const bool has_ceilings = !rows.ceilings.empty();
    const double log_limit = std::log2(max_nodes);
    const TreeModel tree(box, distance_to_span(box, budget));
    Profile profile = profile_of(box, budget);
    double effort = log_effort(tree, profile, goal, has_ceilings);
    if (!is_within_reach(tree, profile, goal, effort, log_limit)) return false;
    // One point is likely to turn up after a small part of the tree.
    const double part = goal == Goal::any ? std::exp2(effort - tree.log_nodes(profile)) / 4 : 1;
    if (strengthen(box, tree, reduction_per_node * part, budget)) {
        if (goal == Goal::any && report_origin(model, rows, box, sink, goal)) return true;
        profile = profile_of(box, budget);
        effort = log_effort(tree, profile, goal, has_ceilings);
    }
    if (!(effort <= log_limit)) return false;
    const std::optional<Geometry> geometry = geometry_of(box, budget);
    if (!geometry) return false;
    Search search({model, rows.ceilings, box, *geometry, tree, profile}, goal, sink, budget);
    if (!(tree.log_nodes(profile) <= log_limit)) {
        return search.attempt(std::min({1000 + 30 * std::exp2(effort), max_nodes, longest_attempt}));
    }
    search.complete();
    return true;
}

bool search_rows(const Model &model, const SortedRows &rows, Goal goal, double max_nodes, Sink &sink, Budget &budget) {
    if (rows.contradictory) return true;
    if (rows.ranges.size() > Geometry::most_ranges || !is_confined(rows, budget)) return false;
    const bool meets_every_point = goal == Goal::any ? !rows.ceilings.empty() : goal != Goal::count;
    if (meets_every_point && log_points_at_sight(rows) > std::log2(max_nodes) + 10) return false;
    std::optional<Box> box = box_of(rows, budget);
    if (!box) return true;
    if (goal == Goal::any && report_origin(model, rows, *box, sink, goal)) return true;
    if (!drop_long_vectors(*box, budget)) return true;
    if (box->dimension() > 0) return search_box(model, rows, *box, goal, max_nodes, sink, budget);
    report_origin(model, rows, *box, sink, goal);
    return true;
}

} // namespace
} // namespace ball

bool search_ball(const Model &model, Goal goal, double max_nodes, Sink &sink, Budget &budget) {
    return ball::may_be_confined(model) && ball::is_affordable(model, max_nodes) &&
           ball::search_rows(model, ball::sort_rows(model, budget), goal, max_nodes, sink, budget);
}

} // namespace dioph
