#include "solver/branch/heuristics.hpp"

#include <algorithm>

#include "solver/branch/presolve.hpp"

namespace dioph::branch {

Heuristics::Heuristics(Relaxation &relaxation, const Brancher &brancher, const Settings &settings)
    : relaxation_(relaxation), brancher_(brancher), settings_(settings) {}

// Between 0 and 1, and the same in every run.
double Heuristics::noise() {
    state_ = state_ * 6364136223846793005U + 1442695040888963407U;
    return static_cast<double>(state_ >> 11) * 0x1p-53;
}

template <class Body>
void Heuristics::run_if_due(Account &account, Body body) {
    const Counters &counters = relaxation_.budget.counters;
    if (relaxation_.session.satisfied || (counters.work < account.due && !settings_.eager)) return;
    const uint64_t start = counters.work, found = relaxation_.session.found;
    body();
    ++account.calls;
    account.share = relaxation_.session.found > found ? 0.5 : std::max(account.least_share, 0.8 * account.share);
    account.due = counters.work + static_cast<uint64_t>(static_cast<double>(counters.work - start) / account.share);
}

void Heuristics::run() {
    run_if_due(dives_, [&] { dive(); });
    if (relaxation_.session.goal == Goal::best) run_if_due(neighbourhoods_, [&] { search_neighbourhood(); });
}

// In the problem's columns. Empty if there is none yet.
std::vector<double> Heuristics::best_point() const {
    const RationalVector &latest = relaxation_.session.latest;
    const Origin &origin = relaxation_.problem.origin;
    std::vector<double> point(latest.empty() ? 0 : origin.variable.size());
    if (latest.empty()) return point;
    for (const uint32_t j : relaxation_.integers) {
        relaxation_.budget.spend(200);
        const size_t v = origin.variable[j];
        point[j] = to_double(Rational(round_of(latest[v] * origin.scale[v] - origin.offset[v])));
    }
    return point;
}

// Dives take turns: to the nearest integer, toward the best point, by pseudo-costs, and upward.
Change Heuristics::choose_rounding(const std::vector<double> &guide) {
    Change best;
    double least = infinity;
    for (const Fractional &at : relaxation_.fractional) {
        const uint64_t rule = dives_.calls % 4;
        bool up = rule == 3 || at.distance(true) < 0.5;
        if (rule == 1 && !guide.empty()) up = guide[at.column] > at.value;
        double loss = at.distance(up);
        if (rule == 2) {
            const double gains[2] = {brancher_.gain(at, false) + 1e-9 * at.distance(false),
                                     brancher_.gain(at, true) + 1e-9 * at.distance(true)};
            up = gains[1] < gains[0];
            loss = gains[up ? 1 : 0] / gains[up ? 0 : 1];
        }
        loss = (loss + 0.01) * (1 + 0.3 * noise()) * (relaxation_.domain.width(at.column) > 1 ? 3 : 1);
        if (loss >= least) continue;
        best = at.rounded(up);
        least = loss;
    }
    return best;
}

// Rounds one column after another, and takes the other way where a rounding fails at once.
void Heuristics::dive() {
    Relaxation &r = relaxation_;
    const lp::Simplex simplex = r.simplex;
    const std::vector<double> guide = best_point();
    const size_t start = r.domain.mark();
    const double limit = r.outlet.cutoff().doubt;
    const auto follow = [&](Change change) {
        return r.domain.tighten(change) && r.domain.propagate() && r.solve(limit, 500) == Outcome::optimal &&
               r.simplex.objective() < limit;
    };
    for (size_t steps = 20 + 2 * r.integers.size(); steps > 0 && !r.fractional.empty(); --steps) {
        const Change change = choose_rounding(guide);
        const size_t mark = r.domain.mark();
        if (!follow(change)) {
            r.domain.undo(mark);
            if (!follow(change.opposite())) break;
        }
        r.read_point();
        if (r.fractional.empty()) r.try_rounding(r.point);
    }
    r.domain.undo(start);
    r.simplex = simplex;
    r.read_point();
}

// Fixes the columns in which the best point and the relaxation agree most (Danna, Rothberg and Le Pape, 2005), and
// searches the rest for a while. Without a best point, each column may only be rounded up or down.
void Heuristics::search_neighbourhood() {
    Relaxation &r = relaxation_;
    const std::vector<double> best = best_point();
    r.budget.spend(60 * r.image.rows.cells.size());
    Problem part = r.problem;
    std::vector<std::pair<double, uint32_t>> order;
    const double blur = neighbourhoods_.calls % 3 == 2 ? 3 : 0.1;
    for (const uint32_t j : r.integers) {
        if (!std::isfinite(r.point[j]) || part.integer[j] == implied_integer) continue;
        if (best.empty()) narrow(part.program.bounds[j], range_of({r.point[j], r.point[j]}));
        if (best.empty() || !(best[j] >= r.image.bounds[j].lower && best[j] <= r.image.bounds[j].upper)) continue;
        order.emplace_back(std::min(1.0, std::abs(best[j] - r.point[j])) + blur * noise(), j);
    }
    std::sort(order.begin(), order.end());
    order.resize(static_cast<size_t>(share_fixed_ * static_cast<double>(order.size())));
    for (const auto &[distance, j] : order) narrow(part.program.bounds[j], range_of({best[j], best[j]}));
    constexpr uint64_t work_per_entry = 600;
    const uint64_t work = work_per_entry * (r.image.rows.cells.size() + 1000) * (1 + neighbourhoods_.calls / 16);
    const bool finished = !presolve(part, r.session, 0) || Search(part, r.session, settings_, Role::helper).run(work);
    if (!best.empty()) share_fixed_ = std::clamp(share_fixed_ + (finished ? -0.05 : 0.05), 0.1, 0.95);
}

} // namespace dioph::branch
