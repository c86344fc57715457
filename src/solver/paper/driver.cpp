#include "solver/paper/driver.hpp"

#include "solver/bisect.hpp"
#include "solver/paper/lexicographic_tuples.hpp"
#include "solver/paper/relax.hpp"
#include "solver/paper/round.hpp"
#include "solver/paper/shorten_equality.hpp"
#include "solver/parametrise.hpp"
#include "solver/pieces.hpp"

namespace dioph {
namespace {

// A subproblem is the model and a list of equalities in its own variables. Each is derived from that form, and not from
// its parent's transformed numbers, so that numbers do not grow with the depth.
class PaperSearch {
  public:
    PaperSearch(const Model &model, Goal goal, const PaperMethod &method, Sink &sink, Budget &budget)
        : model_(model),
          goal_(goal),
          method_(method),
          sink_(sink),
          budget_(budget),
          shortener_(model, method.force_shortening, budget) {}

    void run() {
        try {
            explore({}, equalities_of(model_));
        } catch (const Stopped &) {
            position_.give_all(sink_);
        }
    }

  private:
    // False once nothing more is wanted.
    bool explore(std::vector<Row> equalities, const std::vector<Row> &added) {
        const uint64_t work_before = begin_node();
        // 1. Shorten.
        for (const Row &equality : added) shortener_.append(equalities, equality);
        // 2. Parametrise.
        const auto frame = parametrise(model_.variables, equalities, budget_);
        if (!frame) return true;
        const Model subproblem = derive(*frame, equalities);
        if (frame->integers == 0) return try_origin(subproblem, *frame);
        // 3. Relax.
        auto relaxation = relax(subproblem, cutoff(), budget_);
        if (!relaxation) return true;
        if (goal_ == Goal::count && frame->integers == 1) return count_interval(*relaxation);
        // 4. Round.
        Rounding rounding = round_polytope(*relaxation, frame->integers, budget_);
        if (!rounding.flat.empty()) return explore(std::move(equalities), rows_to_outer(*frame, rounding.flat));
        // 5. Reduce, and try the point near the centre.
        const auto reduced =
            reduce_frame(*frame, std::move(rounding.images), rounding.centre, method_.reduction, budget_);
        const Model centred = derive(reduced.frame, {});
        if ((goal_ == Goal::any || goal_ == Goal::best) && !try_origin(centred, reduced.frame)) return false;
        if (take_shortcut(centred, reduced.frame, budget_.counters.work - work_before)) return sink_.wanted;
        // 6. Choose directions.
        const std::vector<Direction> directions = choose_directions(reduced, method_.reduction);
        // 7. Enumerate.
        relaxation = relax(centred, cutoff(), budget_);
        return !relaxation || lexicographic_tuples(*relaxation, directions, position_,
                                                   [&](const auto &tuple) { return explore(equalities, tuple); });
    }

    uint64_t begin_node() {
        budget_.visit_nodes(1);
        budget_.spend(1000);
        if (sink_.wants_work()) position_.give_some(sink_);
        sink_.report(position_.share_done(), std::numeric_limits<double>::quiet_NaN());
        return budget_.counters.work;
    }

    Bound cutoff() { return goal_ == Goal::best ? sink_.cutoff() : Bound(); }

    Model derive(const Frame &frame, const std::vector<Row> &equalities) {
        Model subproblem = substitute(model_, frame, budget_);
        Counters &counters = budget_.counters;
        counters.saw_bits(std::max(max_bits(subproblem), max_bits(frame.origin)));
        for (const Terms &axis : frame.axes) counters.saw_bits(max_bits(axis));
        for (const Row &row : equalities) counters.saw_bits(max_bits(row));
        return subproblem;
    }

    bool try_origin(const Model &subproblem, const Frame &frame) {
        const auto point = complete_origin(subproblem, cutoff(), budget_);
        return !point || sink_.found(to_outer(frame, *point));
    }

    // The projection to one integer variable is an interval, so each integer in it is a solution.
    bool count_interval(Tableau &relaxation) {
        const auto [first, last] = integer_range(relaxation, 0);
        if (first <= last) sink_.counted(last - first + 1);
        return true;
    }

    bool take_shortcut(const Model &subproblem, const Frame &frame, uint64_t work) {
        if (!method_.shortcut) return false;
        FramedSink framed(frame, sink_);
        return method_.shortcut(subproblem, goal_, work, framed) || !sink_.wanted;
    }

    const Model &model_;
    Goal goal_;
    const PaperMethod &method_;
    WatchingSink sink_;
    Budget &budget_;
    Shortener shortener_;
    Position position_;
};

} // namespace

void search_paper(const Model &model, Goal goal, const PaperMethod &method, Sink &sink, Budget &budget) {
    const Engine engine = [&](const Model &m, Goal g, Sink &s) { PaperSearch(m, g, method, s, budget).run(); };
    goal == Goal::best ? bisect_objective(model, engine, sink, budget) : engine(model, goal, sink);
}

} // namespace dioph
