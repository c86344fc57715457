#include "solver/bisect.hpp"

#include "lp/solve.hpp"
#include "solver/tidy.hpp"

namespace dioph {
namespace {

// Ends a probe at its first point. The pieces that it gives away keep its range of the objective.
class ProbeSink : public RestrictedSink {
  public:
    ProbeSink(Row range, Rational least, Sink &outer)
        : RestrictedSink(std::move(range), outer), least_(std::move(least)) {}

    bool found(const RationalVector &point) override {
        hit = true;
        wanted = ForwardingSink::found(point);
        return false;
    }
    void give(Piece piece) override {
        if (!piece.bound || *piece.bound < least_) piece.bound = least_;
        RestrictedSink::give(std::move(piece));
    }
    void report(double share_done, double) override { ForwardingSink::report(share_done, to_double(least_)); }

    bool hit = false, wanted = true;

  private:
    Rational least_;
};

} // namespace

// After a half turns out empty, the next probe takes all that is left. That ends the search when the objective is not
// discrete, and early when the incumbent is already optimal. The gap still halves at least every second probe.
void bisect_objective(const Model &model, const Engine &engine, Sink &sink, Budget &budget) {
    const Objective &objective = model.objectives[0];
    const LpSolution relaxed = solve_lp(model, budget);
    if (relaxed.status == LpStatus::infeasible) return;
    ensure(relaxed.status == LpStatus::optimal, "an engine's relaxation is bounded");
    const Rational step = objective_step(model);
    const auto attainable_below = [&](const Rational &x) -> Rational {
        return step == 0 ? x : objective.constant + step * floor_of((x - objective.constant) / step);
    };
    Rational least = relaxed.value;
    if (attainable_below(least) != least) least = attainable_below(least) + step;
    bool halve = true;
    for (Bound cutoff = sink.cutoff(); !cutoff || least < *cutoff; cutoff = sink.cutoff()) {
        const Bound ceiling = halve && cutoff ? Bound(attainable_below((least + *cutoff) / 2)) : Bound();
        const Row range = objective_row(objective, least, ceiling);
        ProbeSink probe(range, least, sink);
        Model part = model;
        part.rows.push_back(range);
        try {
            engine(part, Goal::best, probe);
        } catch (const Stopped &) {
            return sink.give(piece_of({objective_row(objective, least, {})}, least, 1));
        }
        if (!probe.wanted || (!probe.hit && !ceiling)) return;
        if (!probe.hit && ceiling) least = *ceiling + step;
        halve = probe.hit;
        if (budget.stop_reason() != nullptr) {
            return sink.give(piece_of({objective_row(objective, least, {})}, least, 0.5));
        }
    }
}

} // namespace dioph
