#include "solver/auto/automatic.hpp"

#include <algorithm>

#include "solver/auto/attempt.hpp"
#include "solver/auto/portfolio.hpp"
#include "solver/auto/ranges.hpp"
#include "solver/auto/reduced.hpp"
#include "solver/auto/row_norm.hpp"
#include "solver/auto/shape.hpp"
#include "solver/ball/ball.hpp"
#include "solver/branch/branch.hpp"
#include "solver/parametrise.hpp"
#include "solver/tidy.hpp"

namespace dioph {
namespace {

// The attempts get 0.3, 4 and 50 ms or so. Each starts afresh, so together they cost little more than the last.
uint64_t first_work(const Shape &shape) { return 300'000 + 300 * shape.entries; }
constexpr uint64_t work_growth = 13;
// Ball enumeration is not tried but estimated, in nodes of about 0.2 microseconds. A model that suits it gets seconds
// at once, and months when the others have failed. Any other model gets a moment.
constexpr double brief_ball = 3e5, quick_ball = 1e8, longest_ball = 1e14;
// Reduction is cubic, and exact rounding worse.
constexpr size_t most_reduced = 200, most_variables = 600, most_dense_entries = 500'000;
constexpr size_t most_rounded = 30, always_rounded = 8, most_tableau_variables = 40;

Engine engine_of(void (*search)(const Model &, Goal, Sink &, Budget &), Budget &budget) {
    return [search, &budget](const Model &model, Goal goal, Sink &sink) { search(model, goal, sink, budget); };
}

// Whether the frame only shifts, reorders and reflects the variables, or drops some.
bool is_trivial(const Frame &frame) {
    return std::all_of(frame.axes.begin(), frame.axes.end(), [](const Terms &axis) { return axis.size() == 1; });
}

// `reduced` is the model in the frame that `framed` undoes.
std::vector<Entrant> entrants_for(const Model &model, const Shape &shape, Sink &sink, const Model &reduced,
                                  Sink &framed, bool changed, Budget &budget) {
    const Entrant native{engine_of(search_branch, budget), &model, &sink};
    const Entrant branch{native.engine, &reduced, &framed},
        measured{engine_of(search_measured, budget), &reduced, &framed};
    std::vector<Entrant> entrants{changed ? branch : native};
    if (shape.one_sided && shape.free && shape_of(reduced).free) {
        entrants.insert(entrants.begin(), measured);
    } else {
        entrants.push_back(measured);
    }
    if (changed && !shape.long_rows && !shape.skewed) {
        const bool ordinary = !shape.free && (shape.mixed || !shape.diophantine);
        entrants.insert(ordinary ? entrants.begin() : entrants.end(), native);
    }
    if (count_integers(reduced) <= most_rounded)
        entrants.push_back({engine_of(search_rounding, budget), &reduced, &framed});
    return entrants;
}

void search_with_lattices(const Model &model, const Shape &shape, Goal goal, bool suits_ball, Sink &sink,
                          Budget &budget) {
    auto frame = parametrise(model.variables, equalities_of(model), budget);
    if (!frame) return;
    auto better = reduce_in_row_norm(implied_ranges(model, budget), *frame, budget);
    if (!better && shape.skewed) better = reduce_in_row_norm(unit_ranges(model), *frame, budget);
    if (better) frame = std::move(better);
    const auto reduced = tidy(substitute(model, *frame, budget), budget);
    if (!reduced) return;
    budget.counters.saw_bits(max_bits(*reduced));
    const bool changed = !is_trivial(*frame);
    FramedSink framed(std::move(*frame), sink);
    std::vector<Entrant> entrants = entrants_for(model, shape, sink, *reduced, framed, changed, budget);

    uint64_t work = first_work(shape);
    if (try_entrants(entrants, goal, work, budget) || try_entrants(entrants, goal, work *= work_growth, budget)) return;
    if (!shape.mixed && search_ball(model, goal, suits_ball ? longest_ball : brief_ball, sink, budget)) return;
    if (try_entrants(entrants, goal, work * work_growth, budget)) return;
    // In few dimensions only Lenstra's algorithm is sure to be quick, unless every solution has to be visited anyway.
    const bool few = count_integers(*reduced) <= always_rounded &&
                     reduced->variables.size() <= most_tableau_variables && (goal == Goal::any || goal == Goal::best);
    const Entrant &chosen = few ? entrants.back() : most_promising(entrants);
    chosen.engine(*chosen.model, goal, *chosen.sink);
}

} // namespace

void search_automatic(const Model &model, Goal goal, Sink &sink, Budget &budget) {
    const Shape shape = shape_of(model);
    const bool reducible = shape.integers <= most_reduced && model.variables.size() <= most_variables &&
                           model.variables.size() * model.rows.size() <= most_dense_entries;
    if (!reducible || (!shape.wide && !shape.diophantine)) return search_branch(model, goal, sink, budget);
    const Engine branch = engine_of(search_branch, budget);
    const bool plain = !shape.diophantine && !shape.long_rows && !shape.skewed;
    if (plain && attempt(branch, model, goal, first_work(shape), sink, budget).settled) return;
    const bool suits_ball = !shape.mixed && !shape.one_sided && goal != Goal::best;
    if (suits_ball && search_ball(model, goal, quick_ball, sink, budget)) return;
    search_with_lattices(model, shape, goal, suits_ball, sink, budget);
}

} // namespace dioph
