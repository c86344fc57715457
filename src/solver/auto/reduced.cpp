#include "solver/auto/reduced.hpp"

#include "solver/auto/attempt.hpp"
#include "solver/auto/cube.hpp"
#include "solver/auto/ranges.hpp"
#include "solver/auto/row_aligned.hpp"
#include "solver/auto/row_norm.hpp"
#include "solver/branch/branch.hpp"
#include "solver/paper/driver.hpp"
#include "solver/tidy.hpp"

namespace dioph {
namespace {

// Nothing if the ranges cannot be measured, or if there is plainly no point below the cutoff.
std::optional<Frame> measured_frame(Model model, const Bound &cutoff, Budget &budget) {
    if (cutoff) model.rows.push_back(objective_row(model.objectives[0], {}, *cutoff - objective_step(model)));
    const auto cut = tidy(std::move(model), budget);
    if (!cut) return std::nullopt;
    constexpr size_t beyond_lll = 40;
    std::vector<Row> ranges = measured_ranges(*cut, budget);
    const Frame frame = identity_frame(cut->variables);
    if (frame.integers >= beyond_lll && frame.integers == frame.axes.size()) {
        const auto basis = row_aligned_basis(ranges, frame.integers, budget);
        if (basis) return rebased(frame, IntegerVector(frame.integers), *basis, budget);
    }
    return reduce_in_row_norm(std::move(ranges), frame, budget);
}

} // namespace

void search_measured(const Model &model, Goal goal, Sink &sink, Budget &budget) {
    auto frame = measured_frame(model, goal == Goal::best ? sink.cutoff() : Bound(), budget);
    if (!frame) return search_branch(model, goal, sink, budget);
    const auto inner = tidy(substitute(model, *frame, budget), budget);
    if (!inner) return;
    budget.counters.saw_bits(max_bits(*inner));
    FramedSink framed(std::move(*frame), sink);
    const auto point = goal == Goal::any ? point_in_unit_cube(*inner, budget) : std::nullopt;
    point ? void(framed.found(*point)) : search_branch(*inner, goal, framed, budget);
}

void search_rounding(const Model &model, Goal goal, Sink &sink, Budget &budget) {
    const Engine branch = [&](const Model &m, Goal g, Sink &s) { search_branch(m, g, s, budget); };
    PaperMethod method;
    method.shortcut = [&](const Model &m, Goal g, uint64_t work, Sink &s) {
        return attempt(branch, m, g, 2 * work, s, budget).settled;
    };
    search_paper(model, goal, method, sink, budget);
}

} // namespace dioph
