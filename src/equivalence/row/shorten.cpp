#include "equivalence/row/shorten.hpp"

#include <algorithm>

#include "equivalence/polish.hpp"
#include "equivalence/row/coarsen.hpp"
#include "equivalence/row/saturate.hpp"
#include "weights/scaling.hpp"

namespace dioph {
namespace {

Split divided_by_content(Split split) {
    const Integer divisor = content(split.weights);
    for (Integer &weight : split.weights) divide_exactly(weight, divisor);
    for (Threshold &threshold : split.thresholds) threshold.last = floor_div(threshold.last, divisor);
    return split;
}

// With c the centre of the box, w . x - t is the product of (w, t - w . c) and (x - c, -1). So it is enough to keep
// the signs of that vector over a box of half the widths, with one more coordinate for each side.
Split compressed_split(const Split &split, const IntegerVector &widths, uint64_t effort, Budget &budget) {
    const size_t n = widths.size();
    IntegerVector centre, bounds, extended = split.weights;
    for (const Integer &width : widths) {
        centre.emplace_back(width / 2);
        bounds.emplace_back(width - centre.back());
    }
    const Integer at_centre = dot(split.weights, centre);
    for (const Threshold &threshold : split.thresholds) {
        const Integer side = threshold.side() - at_centre;
        if (extended.size() == n || side != extended.back()) extended.push_back(side);
    }
    bounds.resize(extended.size(), 1);
    const IntegerVector compressed = compress_and_polish(extended, SignSet::box(bounds), effort, budget);

    Split result{IntegerVector(compressed.begin(), compressed.begin() + n), split.thresholds};
    const Integer new_at_centre = dot(result.weights, centre);
    for (size_t i = 0; i < result.thresholds.size(); ++i) {
        Threshold &threshold = result.thresholds[i];
        threshold.last = (i == 0 ? compressed[n] : compressed.back()) + new_at_centre;
        if (threshold.is_lower_side) --threshold.last;
    }
    return divided_by_content(std::move(result));
}

Split shortened_core(const Split &given, const IntegerVector &widths, uint64_t effort, Budget &budget) {
    Split split = divided_by_content(given);
    const Integer largest = max_norm(split.weights);
    if (split.thresholds.size() == 2 && split.thresholds[0].last == split.thresholds[1].last) return split;
    // A quick look first: small weights, if there are any, make the lattice reduction needless.
    if (auto coarse = coarsen(split, widths, largest, effort / 16, budget)) return divided_by_content(*coarse);
    Split compressed = compressed_split(split, widths, effort / 2, budget);
    const Integer ceiling = std::min(largest, max_norm(compressed.weights));
    if (auto coarse = coarsen(split, widths, ceiling, effort / 2, budget)) return divided_by_content(*coarse);
    return ceiling < largest ? compressed : split;
}

// 0 within the same kind of sides, for a row that always holds or never does.
IntegerRow constant_row(const IntegerRow &like, bool holds) {
    IntegerRow row{IntegerVector(like.weights.size())};
    if (like.lower) row.lower = holds ? 0 : 1;
    if (like.upper) row.upper = holds ? 0 : like.lower ? 1 : -1;
    return row;
}

bool has_crossed_sides(const IntegerRow &row) { return row.lower && row.upper && *row.lower > *row.upper; }

} // namespace

size_t max_bits(const IntegerRow &row) {
    return std::max({max_bits(row.weights), bits(row.lower.value_or(0)), bits(row.upper.value_or(0))});
}

IntegerRow integer_row(const RationalVector &weights, const Bound &lower, const Bound &upper, const Budget &budget) {
    Rational factor;
    IntegerRow row{scaled_to_integers(weights, budget.sizes, &factor)};
    if (lower) row.lower = ceil_of(*lower * factor);
    if (upper) row.upper = floor_of(*upper * factor);
    return has_crossed_sides(row) ? constant_row(row, false) : row;
}

IntegerRow shorten_row(const IntegerRow &row, const IntegerBox &box, uint64_t effort, Budget &budget) {
    Split split{row.weights, {}};
    IntegerBox mirrored = box;
    for (size_t j = 0; j < row.weights.size(); ++j) {
        if (sgn(row.weights[j]) >= 0) continue;
        split.weights[j] = -row.weights[j];
        mirrored.lower[j] = -box.upper[j];
        mirrored.upper[j] = -box.lower[j];
    }
    if (row.lower) split.thresholds.push_back({*row.lower - 1, true});
    if (row.upper) split.thresholds.push_back({*row.upper, false});
    const CoreShortener shorten_core = [&](const Split &core, const IntegerVector &widths) {
        return shortened_core(core, widths, effort, budget);
    };
    split = saturate(split, mirrored, shorten_core, budget);

    IntegerRow result{split.weights};
    for (size_t j = 0; j < row.weights.size(); ++j) result.weights[j] *= sgn(row.weights[j]);
    for (const Threshold &threshold : split.thresholds) {
        (threshold.is_lower_side ? result.lower : result.upper) = threshold.side();
    }
    if (has_crossed_sides(result)) return constant_row(row, false);
    return max_bits(result) <= max_bits(row) ? result : row;
}

} // namespace dioph
