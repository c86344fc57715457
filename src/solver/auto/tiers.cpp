#include "solver/auto/tiers.hpp"

#include <algorithm>

#include "lp/solve.hpp"
#include "solver/tidy.hpp"

namespace dioph {
namespace {

// objective = unit * top + rest, where `top` has short integer coefficients and those of `rest` are far below `unit`.
struct TierSplit {
    Terms top, rest;
    Rational unit;
};

// The least denominator, if it is at most `most`, of a fraction that is extremely close to x.
std::optional<Integer> telling_denominator(const Rational &x, const Integer &most) {
    constexpr long telling_quotient = 1L << 22;
    Integer numerator = x.get_den(), denominator = x.get_num() % x.get_den(), q = 1, previous = 0;
    while (q <= most) {
        if (numerator >= telling_quotient * denominator) return q;
        previous += q * (numerator / denominator);
        q.swap(previous);
        numerator %= denominator;
        numerator.swap(denominator);
    }
    return std::nullopt;
}

// Any split is correct. This one is tried because it is likely to be quick.
std::optional<TierSplit> split_top_tier(const Model &model, Budget &budget) {
    constexpr size_t doubles_suffice = 36;
    const Integer most_top = power_of_two(16);
    const Terms &terms = model.objectives[0].terms;
    if (max_bits(terms) <= doubles_suffice) return std::nullopt;
    RationalVector sizes;
    for (const Term &term : terms) sizes.push_back(abs(term.value));
    std::sort(sizes.rbegin(), sizes.rend());
    TierSplit split{{}, {}, sizes[0]};
    for (const Rational &size : sizes) {
        budget.spend_products(100, bits(size));
        const auto denominator = telling_denominator(size / split.unit, floor_of(most_top * split.unit / sizes[0]));
        if (!denominator) break;
        split.unit /= *denominator;
    }
    for (const Term &term : terms) {
        const Integer top = round_of(term.value / split.unit);
        const Rational rest = term.value - top * split.unit;
        if (8 * abs(rest) > split.unit) return std::nullopt;
        if (top != 0) split.top.push_back({term.column, top});
        if (rest != 0) split.rest.push_back({term.column, rest});
    }
    if (split.rest.empty() || !has_only_integers(split.top, model.variables)) return std::nullopt;
    return split;
}

// Minimises the top tier, and offers each point on the way to the real search. Pieces of this search would not cover
// the real one, so it gives none away.
class TopTierSink : public ForwardingSink {
  public:
    TopTierSink(const Terms &top, Sink &outer) : ForwardingSink(outer), top_(top) {}

    bool found(const RationalVector &point) override {
        if (Rational value = evaluate(top_, point); !least || value < *least) least = std::move(value);
        return wanted = ForwardingSink::found(point);
    }
    const Bound &cutoff() override { return least; }
    bool wants_work() override { return false; }
    void give(Piece) override {}
    void report(double, double) override {}

    Bound least;
    bool wanted = true;

  private:
    const Terms &top_;
};

void search_higher_tiers(Model model, const Row &higher, const Engine &plain, Sink &sink, Budget &budget) {
    try {
        model.rows.push_back(higher);
        const auto tidied = tidy(std::move(model), budget);
        if (!tidied) return;
        const LpSolution relaxed = solve_lp(*tidied, budget);
        if (relaxed.status == LpStatus::infeasible || (sink.cutoff() && relaxed.value >= sink.cutoff())) return;
        RestrictedSink restricted(higher, sink);
        plain(*tidied, Goal::best, restricted);
    } catch (const Stopped &) {
        sink.give(piece_of({higher}, {}, 0));
    }
}

} // namespace

// Let t be the least value of the top tier. A best point has top = t, where the objective is that of the lower tiers
// plus a constant, or top > t. If the top tier really dominates, one linear program rules the second case out.
bool search_by_tiers(const Model &model, const Engine &engine, const Engine &plain, Sink &sink, Budget &budget) {
    const auto split = split_top_tier(model, budget);
    if (!split) return false;
    const Objective &objective = model.objectives[0];
    const Model top{model.variables, model.rows, {{split->top}}};
    if (!least_over_box(top.objectives[0], top.variables) && solve_lp(top, budget).status == LpStatus::unbounded) {
        return false;
    }
    TopTierSink top_sink(split->top, sink);
    engine(top, Goal::best, top_sink);
    budget.spend(0);
    if (!top_sink.least || !top_sink.wanted) return true;
    const Rational t = *top_sink.least;

    Model at_least{model.variables, model.rows, {{split->rest, objective.constant + split->unit * t}}};
    at_least.rows.push_back({split->top, t, t});
    WatchingSink watching(sink);
    RestrictedSink restricted(at_least.rows.back(), watching);
    engine(at_least, Goal::best, restricted);
    if (watching.wanted) search_higher_tiers(model, {split->top, t + 1}, plain, sink, budget);
    return true;
}

} // namespace dioph
