// A safe bound on one column leans on the other unbounded ones: it has the form +-x_j <= reach + leak * M, where M is
// the largest size of those columns in the point at hand, and the leak is near the rounding error. Take a set of
// columns that have such a claim, with a leak of at most 1/4, for each infinite bound, and whose claims lean on that
// set alone. If K is the largest size of a reach or a finite bound in the set, then M <= K + M / 4, so M <= 2 K.
#include "solver/branch/enclose.hpp"

#include <algorithm>

#include "lp/simplex.hpp"
#include "solver/branch/safe_bound.hpp"

namespace dioph::branch {
namespace {

struct End {
    uint32_t column;
    bool upper;
};

// For each of `ends`: x <= reach + leak * M if it is an upper end, and -x <= reach + leak * M if not.
struct Claim {
    std::vector<End> ends;
    std::vector<double> reaches;
    double leak;
    std::vector<uint32_t> leaning;
};

class Claims {
  public:
    Claims(const Image &image, Budget &budget) : image_(image), simplex_(image, budget), budget_(budget) {}

    // Maximises the sum of the +-x. With several ends, each column has a finite bound at its other end, and each term
    // is at most the maximum less the others' least values.
    bool add(std::vector<End> ends) {
        cost_.assign(image_.columns(), 0);
        cells_.clear();
        for (const End &end : ends) cells_.push_back({end.column, cost_[end.column] = end.upper ? -1 : 1});
        simplex_.set_cost(cells_);
        if (simplex_.solve() != lp::Outcome::optimal) return false;
        simplex_.multipliers(cells_);
        budget_.spend(2 * image_.rows.cells.size() + 10 * cost_.size());
        safe_.compute(image_, cells_, cost_, image_.bounds);
        if (!(safe_.leak() <= 0.25)) return false;
        std::vector<double> reaches(ends.size(), -safe_.finite_part());
        if (ends.size() > 1) {
            double sum = reaches[0], mass = std::abs(sum);
            for (const End &end : ends) {
                sum -= least(end);
                mass += std::abs(least(end));
            }
            const double error = static_cast<double>(ends.size() + 4) * 0x1p-51 * mass;
            for (size_t k = 0; k < ends.size(); ++k) reaches[k] = sum + least(ends[k]) + error;
        }
        claims_.push_back({std::move(ends), std::move(reaches), safe_.leak(), safe_.leaning()});
        return true;
    }

    std::vector<Change> conclude() {
        const std::vector<int> missing = drop_unsupported();
        double size = 0;
        for (const Claim &claim : claims_) {
            for (size_t k = 0; k < claim.ends.size(); ++k) {
                if (missing[claim.ends[k].column] != 0) continue;
                const double other = least(claim.ends[k]);
                size = std::max({size, std::abs(claim.reaches[k]), std::isinf(other) ? 0 : std::abs(other)});
            }
        }
        std::vector<Change> changes;
        for (const Claim &claim : claims_) {
            for (size_t k = 0; k < claim.ends.size(); ++k) {
                // A factor 3 in the place of 2, and the last term, cover the rounding here.
                const double reach = claim.reaches[k] + (3 * claim.leak * size + 0x1p-50 * std::abs(claim.reaches[k]));
                changes.push_back({claim.ends[k].column, claim.ends[k].upper, claim.ends[k].upper ? reach : -reach});
            }
        }
        return changes;
    }

  private:
    double least(const End &end) const {
        return end.upper ? image_.bounds[end.column].lower : -image_.bounds[end.column].upper;
    }

    // Returns how many infinite bounds of each column have no claim.
    std::vector<int> drop_unsupported() {
        std::vector<int> missing;
        for (size_t dropped = 1; dropped != 0;) {
            missing.clear();
            for (const Interval &range : image_.bounds) {
                missing.push_back((std::isinf(range.lower) ? 1 : 0) + (std::isinf(range.upper) ? 1 : 0));
            }
            for (const Claim &claim : claims_) {
                budget_.spend(missing.size());
                for (const End &end : claim.ends) --missing[end.column];
            }
            dropped = std::erase_if(claims_, [&](const Claim &claim) {
                return std::any_of(claim.leaning.begin(), claim.leaning.end(),
                                   [&](size_t j) { return missing[j] != 0; });
            });
        }
        return missing;
    }

    const Image &image_;
    lp::Simplex simplex_;
    Budget &budget_;
    SafeBound safe_;
    std::vector<Claim> claims_;
    std::vector<double> cost_;
    std::vector<Cell<double>> cells_;
};

} // namespace

bool has_infinite_bound(const std::vector<Interval> &box) {
    return std::any_of(box.begin(), box.end(),
                       [](const Interval &range) { return std::isinf(range.upper - range.lower); });
}

std::vector<Change> enclose(Image image, const std::vector<Interval> &box, const std::vector<uint8_t> &integer,
                            uint64_t work, Budget &budget) {
    image.bounds = box;
    std::fill(image.cost.begin(), image.cost.end(), 0);
    std::vector<End> one_sided, single;
    for (const bool upper : {false, true}) {
        for (uint32_t j = 0; j < box.size(); ++j) {
            if (!std::isinf(upper ? box[j].upper : box[j].lower)) continue;
            (std::isinf(upper ? box[j].lower : box[j].upper) ? single : one_sided).push_back({j, upper});
        }
    }
    Claims claims(image, budget);
    if (one_sided.size() < 8 || !claims.add(one_sided)) single.insert(single.end(), one_sided.begin(), one_sided.end());
    const uint64_t start = budget.counters.work;
    for (const End &end : single) {
        if (budget.counters.work - start <= (integer[end.column] != 0 ? 20 * work : work)) claims.add({end});
    }
    return claims.conclude();
}

} // namespace dioph::branch
