#include "solver/branch/brancher.hpp"

#include <algorithm>

namespace dioph::branch {
namespace {

constexpr double reliable_after = 8; // splits each way
constexpr size_t trial_pivots = 25;
constexpr size_t patience = 8; // trials in a row that find nothing better

} // namespace

void Brancher::Record::add(std::optional<double> gain, double effect) {
    tried += 1;
    effects += effect;
    if (!gain || !std::isfinite(*gain)) return;
    gains += std::max(0.0, *gain);
    measured += 1;
}

void Brancher::observe(Change decision, std::optional<double> gain, double effect) {
    records_[2 * decision.column + (decision.upper ? 0 : 1)].add(gain, effect);
    all_.add(gain, effect);
}

double Brancher::gain(const Fractional &at, bool up) const {
    const Record &own = record(at.column, up), &source = own.measured > 0 ? own : all_;
    return source.measured > 0 ? at.distance(up) * source.gains / source.measured : 0;
}

// Gains decide. Where they are all small, as without an objective, the columns with most effect do, and
// then the narrow ones and the late ones.
double Brancher::score(const Relaxation &relaxation, const Fractional &at, double down, double up) const {
    const double mean = all_.gains > 0 ? all_.gains / all_.measured : 1, least = 0.003;
    const auto effect = [&](bool way) {
        const Record &own = record(at.column, way);
        return (own.effects + 0.3) / (own.tried + 1);
    };
    const double lateness = 1 + 1e-3 * at.column / static_cast<double>(records_.size());
    const double narrowness = 1 / std::min(relaxation.domain.width(at.column), 1e9);
    return (down / mean + least) * (up / mean + least) + 1e-3 * effect(false) * effect(true) * narrowness * lateness;
}

Brancher::Trial Brancher::attempt(Relaxation &relaxation, const Fractional &at, bool up, double objective) {
    const double keep = relaxation.outlet.cutoff().keep;
    const size_t mark = relaxation.domain.mark();
    Trial trial{infinity, infinity};
    std::optional<double> unit_gain;
    if (relaxation.domain.tighten(at.rounded(up)) && relaxation.domain.propagate()) {
        const Outcome outcome = relaxation.solve(keep, trial_pivots);
        trial = {std::max(0.0, relaxation.simplex.objective() - objective), relaxation.prove(outcome)};
        if (outcome != Outcome::infeasible) unit_gain = trial.gain / at.distance(up);
        relaxation.simplex = *saved_;
        relaxation.budget.spend(saved_->bytes() / 16);
    }
    observe(at.rounded(up), unit_gain, effect_of(is_beyond(trial.bound, keep), relaxation.domain.mark() - mark));
    relaxation.domain.undo(mark);
    return trial;
}

Choice Brancher::choose(Relaxation &relaxation, bool trials) {
    const auto is_reliable = [&](const Fractional &at) {
        return std::min(record(at.column, false).tried, record(at.column, true).tried) >= reliable_after;
    };
    Choice choice{.at = relaxation.fractional.front()};
    double best = -1;
    const auto consider = [&](const Fractional &at, double value, double down, double up) {
        if (!(value > best)) return false;
        best = value;
        choice = {.at = at, .up_first = up == down ? at.distance(true) <= 0.5 : up < down};
        return true;
    };
    ranked_.clear();
    for (const Fractional &at : relaxation.fractional) {
        const double down = gain(at, false), up = gain(at, true), value = score(relaxation, at, down, up);
        if (trials && !is_reliable(at) && value >= 0) {
            ranked_.emplace_back(value, at);
        } else {
            consider(at, value, down, up);
        }
    }
    if (ranked_.empty()) return choice;
    std::sort(ranked_.begin(), ranked_.end(), [](const auto &a, const auto &b) { return a.first > b.first; });
    saved_ = relaxation.simplex;
    const double objective = relaxation.simplex.objective(), keep = relaxation.outlet.cutoff().keep;
    for (size_t k = 0, last_better = 0; k < ranked_.size() && k <= last_better + patience; ++k) {
        const Fractional &at = ranked_[k].second;
        const uint64_t start = relaxation.budget.counters.work;
        const Trial down = attempt(relaxation, at, false, objective), up = attempt(relaxation, at, true, objective);
        trial_work_ += relaxation.budget.counters.work - start;
        if (is_beyond(down.bound, keep) || is_beyond(up.bound, keep)) {
            const bool rises = is_beyond(down.bound, keep);
            const bool open = !(rises && is_beyond(up.bound, keep)) && relaxation.domain.tighten(at.rounded(rises));
            return {.kind = open ? Choice::Kind::tightened : Choice::Kind::closed};
        }
        if (!consider(at, score(relaxation, at, down.gain, up.gain), down.gain, up.gain)) continue;
        choice.bounds[0] = down.bound;
        choice.bounds[1] = up.bound;
        last_better = k;
    }
    return choice;
}

} // namespace dioph::branch
