#include "solver/short_objective.hpp"

#include <cmath>

#include "solver/tidy.hpp"
#include "weights/compact.hpp"

namespace dioph {
namespace {

// The engine's cutoff and bounds are in the short objective, and mean nothing outside.
class ShortObjectiveSink : public ForwardingSink {
  public:
    ShortObjectiveSink(const Objective &objective, Sink &outer) : ForwardingSink(outer), objective_(objective) {}

    bool found(const RationalVector &point) override {
        Rational value = evaluate(objective_, point);
        if (!cutoff_ || value < *cutoff_) cutoff_ = std::move(value);
        return ForwardingSink::found(point);
    }
    const Bound &cutoff() override { return cutoff_; }
    void give(Piece piece) override {
        piece.bound.reset();
        ForwardingSink::give(std::move(piece));
    }
    void report(double share_done, double) override { ForwardingSink::report(share_done, std::nan("")); }

  private:
    const Objective &objective_;
    Bound cutoff_;
};

// Two points of the box differ by at most its widths, so those are the signs to keep.
std::optional<Objective> shortened_objective(const Model &model, Budget &budget) {
    constexpr size_t short_enough = 64, most_terms = 120;
    const Terms &terms = model.objectives[0].terms;
    if (max_bits(terms) <= short_enough || terms.size() > most_terms) return std::nullopt;
    RationalVector weights;
    IntegerVector widths;
    for (const Term &term : terms) {
        const Variable &variable = model.variables[term.column];
        if (!variable.integer || !variable.lower || !variable.upper) return std::nullopt;
        weights.push_back(term.value);
        widths.push_back(floor_of(*variable.upper - *variable.lower));
    }
    const IntegerVector compressed = compress_over_box(weights, widths, budget);
    budget.spend(0);
    if (max_bits(compressed) >= max_bits(terms)) return std::nullopt;
    Objective objective{sparse(compressed)};
    for (Term &term : objective.terms) term.column = terms[term.column].column;
    return objective;
}

} // namespace

void search_with_short_objective(const Model &model, const Engine &engine, Sink &sink, Budget &budget) {
    const auto objective = shortened_objective(model, budget);
    if (!objective) return engine(model, Goal::best, sink);
    Model changed = model;
    if (const Bound cutoff = sink.cutoff()) changed.rows.push_back(objective_row(model.objectives[0], {}, cutoff));
    changed.objectives = {*objective};
    ShortObjectiveSink translating(*objective, sink);
    if (const auto tidied = tidy(std::move(changed), budget)) engine(*tidied, Goal::best, translating);
}

} // namespace dioph
