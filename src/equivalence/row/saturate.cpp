// Let T be the highest threshold and m the least value over the box. A point whose x_j is more than (T - m) / w_j above
// its lower bound is past every threshold. So the box can end at the first such value of x_j: if new weights >= 0
// are right up to there, they are right beyond. If that is the very first step, x_j leaves the problem, and afterwards
// gets the weight T' - m' + 1. The same holds downwards from the greatest value and the lowest threshold. The steps
// are logged on the way in and undone on the way out.
#include "equivalence/row/saturate.hpp"

#include <algorithm>

namespace dioph {
namespace {

// A split with the range of its values over a box that changes.
struct Spread {
    Split split;
    IntegerBox box;
    std::vector<size_t> live; // the thresholds that have points on both sides, in order
    Integer least{}, most{};

    void set_range(size_t j, const Integer &lower, const Integer &upper) {
        add_product(least, split.weights[j], lower - box.lower[j]);
        add_product(most, split.weights[j], upper - box.upper[j]);
        box.lower[j] = lower;
        box.upper[j] = upper;
    }
    // How far the value can rise from the least, or fall from the greatest, before it has passed every threshold.
    Integer room(bool upwards) const {
        return upwards ? Integer(split.thresholds[live.back()].last - least)
                       : Integer(most - split.thresholds[live.front()].last - 1);
    }
};

struct SaturationStep {
    bool retires; // a threshold that separates nothing; otherwise a variable's range was narrowed
    size_t index;
    bool upwards; // every point is below the threshold; the top of the range was cut off
    Integer lower{}, upper{};
};

using SaturationLog = std::vector<SaturationStep>;

void retire_thresholds(Spread &spread, SaturationLog &log) {
    std::erase_if(spread.live, [&](size_t i) {
        const Integer &last = spread.split.thresholds[i].last;
        if (spread.least <= last && last < spread.most) return false;
        log.push_back({true, i, last >= spread.most});
        return true;
    });
}

// Returns whether a variable left.
bool narrow_ranges(Spread &spread, bool upwards, SaturationLog &log, Budget &budget) {
    if (spread.live.empty()) return false;
    const Integer room = spread.room(upwards);
    bool left = false;
    for (size_t j = 0; j < spread.split.weights.size(); ++j) {
        budget.spend_products(4, bits(room));
        const Integer &weight = spread.split.weights[j], &lower = spread.box.lower[j], &upper = spread.box.upper[j];
        if (sgn(weight) == 0 || lower == upper) continue;
        const Integer width = weight > room ? Integer(0) : Integer(room / weight + 1);
        if (width >= upper - lower) continue;
        left = left || width == 0;
        log.push_back({false, j, upwards, lower, upper});
        upwards ? spread.set_range(j, lower, lower + width) : spread.set_range(j, upper - width, upper);
    }
    retire_thresholds(spread, log);
    return left;
}

// The spread of the new weights over the same box. Variables that have left weigh 0 in it.
Spread with_short_core(const Spread &spread, const CoreShortener &shorten_core) {
    Spread result{Split{IntegerVector(spread.split.weights.size()), spread.split.thresholds}, spread.box, spread.live};
    if (spread.live.empty()) return result;
    Split core;
    IntegerVector widths;
    std::vector<size_t> columns;
    for (size_t j = 0; j < spread.split.weights.size(); ++j) {
        if (sgn(spread.split.weights[j]) == 0 || spread.box.lower[j] == spread.box.upper[j]) continue;
        columns.push_back(j);
        core.weights.push_back(spread.split.weights[j]);
        widths.emplace_back(spread.box.upper[j] - spread.box.lower[j]);
    }
    for (const size_t i : spread.live) {
        core.thresholds.push_back(spread.split.thresholds[i]);
        core.thresholds.back().last -= spread.least;
    }
    core = shorten_core(core, widths);
    for (size_t k = 0; k < columns.size(); ++k) result.split.weights[columns[k]] = core.weights[k];
    result.least = dot(result.split.weights, result.box.lower);
    result.most = dot(result.split.weights, result.box.upper);
    for (size_t k = 0; k < spread.live.size(); ++k) {
        result.split.thresholds[spread.live[k]].last = core.thresholds[k].last + result.least;
    }
    return result;
}

void undo_step(Spread &spread, const SaturationStep &step) {
    const size_t j = step.index;
    if (step.retires) {
        spread.split.thresholds[j].last = step.upwards ? spread.most : Integer(spread.least - 1);
        spread.live.insert(std::upper_bound(spread.live.begin(), spread.live.end(), j), j);
        return;
    }
    if (spread.box.lower[j] == spread.box.upper[j]) {
        spread.split.weights[j] = spread.room(step.upwards) + 1;
        const Integer shift = spread.split.weights[j] * spread.box.lower[j];
        spread.least += shift;
        spread.most += shift;
        for (const size_t i : spread.live) spread.split.thresholds[i].last += shift;
    }
    spread.set_range(j, step.lower, step.upper);
}

} // namespace

Split saturate(const Split &split, const IntegerBox &box, const CoreShortener &shorten_core, Budget &budget) {
    Spread spread{split, box, {}, dot(split.weights, box.lower), dot(split.weights, box.upper)};
    for (size_t i = 0; i < split.thresholds.size(); ++i) spread.live.push_back(i);
    SaturationLog log;
    retire_thresholds(spread, log);
    // Ranges alone can go on shrinking by one unit a pass, so only a variable that leaves earns more passes.
    for (int idle_passes = 0; idle_passes < 2;) {
        const bool left_at_bottom = narrow_ranges(spread, true, log, budget);
        const bool left_at_top = narrow_ranges(spread, false, log, budget);
        idle_passes = left_at_bottom || left_at_top ? 0 : idle_passes + 1;
    }
    Spread result = with_short_core(spread, shorten_core);
    for (auto step = log.rbegin(); step != log.rend(); ++step) {
        budget.spend_products(4, bits(result.most));
        undo_step(result, *step);
    }
    return result.split;
}

} // namespace dioph
