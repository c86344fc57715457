// Taking branches out of a walk, and estimating their shares of the tree.
#include <algorithm>
#include <cmath>

#include "solver/ball/walk.hpp"

namespace dioph::ball {
namespace {

// More values than this on one side of a level go as one branch, with a range.
constexpr int64_t most_single_values = 6;

} // namespace

Span Walk::rest_of(size_t k, bool upward) const {
    const Level &level = levels_[k];
    return upward ? Span{level.up.next, level.up.last} : Span{level.down.last, level.down.next};
}

// The share of some values within their level. The size of a subtree falls off like a normal density in t.
double Walk::share_of(size_t k, Span span) const {
    constexpr double spread = 2;
    if (span.empty()) return 0;
    const Level &level = levels_[k];
    const auto mass = [&](Span part) {
        const auto below = [&](double z) { return std::erf((z - level.centre) * level.step / spread); };
        return below(double(part.last) + 0.5) - below(double(part.first) - 0.5) + 1e-12 * double(part.size());
    };
    return std::min(1.0, mass(span) / mass(level.whole));
}

Branch Walk::branch_of(size_t k, Span span, double share) const {
    return {k, span, std::vector(values_.begin() + static_cast<ptrdiff_t>(k) + 1, values_.end()), share};
}

double Walk::share_left() const {
    double left = 0, share = 1;
    for (size_t k = levels_.size(); k-- > std::max<size_t>(level_, 1) && share > 1e-9;) {
        left += share * (share_of(k, rest_of(k, false)) + share_of(k, rest_of(k, true)));
        if (k > level_) share *= share_of(k, {values_[k], values_[k]});
    }
    return left;
}

std::optional<Branch> Walk::split_off(double least_share) {
    double share = 1;
    for (size_t k = levels_.size(); k-- > level_ + 1 && share >= least_share;) {
        const bool upward = share_of(k, rest_of(k, true)) > share_of(k, rest_of(k, false));
        Span span = rest_of(k, upward);
        if (span.size() <= most_single_values && !span.empty()) {
            span = upward ? Span{span.first, span.first} : Span{span.last, span.last};
        }
        const double part = share * share_of(k, span);
        if (!span.empty() && part >= least_share) {
            Branch branch = branch_of(k, span, part);
            if (upward) levels_[k].up.next = span.last + 1;
            if (!upward) levels_[k].down.next = span.first - 1;
            return branch;
        }
        share *= share_of(k, {values_[k], values_[k]});
    }
    return std::nullopt;
}

std::vector<Branch> Walk::split_all() {
    std::vector<Branch> branches;
    double share = 1;
    for (size_t k = levels_.size(); k-- > std::max<size_t>(level_, 1);) {
        for (const bool upward : {false, true}) {
            const Span rest = rest_of(k, upward);
            const int64_t each = rest.size() <= most_single_values ? 1 : rest.size();
            for (int64_t first = rest.first; first <= rest.last; first += each) {
                const Span span{first, first + each - 1};
                branches.push_back(branch_of(k, span, share * share_of(k, span)));
            }
        }
        if (k > level_) share *= share_of(k, {values_[k], values_[k]});
    }
    level_ = levels_.size();
    return branches;
}

} // namespace dioph::ball
