#include "solver/search/findings.hpp"

#include <algorithm>
#include <cmath>

#include "solver/pieces.hpp"
#include "solver/search/stage.hpp"

namespace dioph {
namespace {

// The piece that holds just this assignment of the integer variables.
Piece single_solution(const Model &model, const RationalVector &point) {
    std::vector<Row> rows;
    for (size_t j = 0; j < point.size(); ++j) {
        if (model.variables[j].integer) rows.push_back({Terms{{j, 1}}, point[j], point[j]});
    }
    return piece_of(std::move(rows), {}, 0);
}

} // namespace

Findings::Findings(Search &search, const RunOptions &options, Budget &budget)
    : search_(search),
      options_(options),
      budget_(budget),
      objective_(stage_objective(search)),
      goal_(stage_goal(search, options.on_solution || options.solution_limit != 0)) {
    if (search.point) improve(*search.point);
}

Rational Findings::value_of(const RationalVector &point) const {
    return objective_ ? evaluate(*objective_, point) : Rational();
}

void Findings::improve(const RationalVector &point) {
    if (goal_ == Goal::best) {
        Rational value = value_of(point);
        if (cutoff_ && value >= *cutoff_) return;
        show_objective(to_double(value));
        cutoff_ = std::move(value);
    }
    search_.point = point;
}

// An engine may report a few more points before it notices that the budget has stopped.
void Findings::list(const RationalVector &point) {
    if (paused_) return search_.pieces.push_back(single_solution(*search_.model, point));
    ++search_.count;
    if (!search_.point) search_.point = point;
    const bool wanted = !options_.on_solution || options_.on_solution(point);
    if (wanted && ++listed_ != options_.solution_limit) return;
    pause();
    budget_.request_stop(wanted ? "the solution limit was reached" : "stopped by the callback");
}

void Findings::show_objective(double value) { budget_.estimates.objective = displayed(value); }

void Findings::show_progress(double share_left, double bound) {
    budget_.estimates.share_done = std::clamp(1 - share_left, 0.0, 1.0);
    budget_.estimates.bound = std::isfinite(bound) ? displayed(bound) : std::nan("");
}

double Findings::displayed(double value) const {
    const auto &objectives = search_.model->objectives;
    return search_.stage < objectives.size() && objectives[search_.stage].maximize ? -value : value;
}

} // namespace dioph
