#include "solver/dispatch.hpp"

#include "lp/solve.hpp"
#include "solver/auto/automatic.hpp"
#include "solver/auto/cube.hpp"
#include "solver/auto/small.hpp"
#include "solver/auto/tiers.hpp"
#include "solver/paper/driver.hpp"
#include "solver/plainly_bounded.hpp"
#include "solver/recession.hpp"
#include "solver/short_objective.hpp"
#include "solver/tidy.hpp"

namespace dioph {
namespace {

// Turns points of the confined rows into points of the whole model.
class PushingSink : public ForwardingSink {
  public:
    PushingSink(const Model &model, const RationalVector &ray, Sink &outer)
        : ForwardingSink(outer), model_(model), ray_(ray) {}
    bool found(const RationalVector &point) override {
        return ForwardingSink::found(pushed_inside(model_, ray_, point));
    }

  private:
    const Model &model_;
    const RationalVector &ray_;
};

class FirstPointSink : public ForwardingSink {
  public:
    using ForwardingSink::ForwardingSink;
    bool found(const RationalVector &point) override {
        go_on = ForwardingSink::found(point);
        return false;
    }
    bool go_on = false;
};

void search_linear_program(const Model &model, Sink &sink, Budget &budget) {
    budget.visit_nodes(1);
    const LpSolution solution = solve_lp(model, budget);
    if (solution.status != LpStatus::infeasible) sink.found(solution.point);
}

void search_by_method(const Model &model, Goal goal, const SolverOptions &options, Sink &sink, Budget &budget) {
    if (options.method == Method::automatic) return search_automatic(model, goal, sink, budget);
    const PaperMethod method{options.method == Method::kannan ? Reduction::korkine_zolotarev : Reduction::lll,
                             options.force_shortening};
    search_paper(model, goal, method, sink, budget);
}

void search_bounded(const Model &model, Goal goal, const SolverOptions &options, Sink &sink, Budget &budget) {
    if (count_integers(model) == 0) return search_linear_program(model, sink, budget);
    const Engine engine = [&](const Model &m, Goal g, Sink &s) { search_by_method(m, g, options, s, budget); };
    goal == Goal::best ? search_with_short_objective(model, engine, sink, budget) : engine(model, goal, sink);
}

// With Goal::best the model holds a row that cuts the objective off, so the objective is confined.
void search_unbounded(const Model &model, Goal goal, const SolverOptions &options, Sink &sink, Budget &budget) {
    if (goal == Goal::any && options.method == Method::automatic) {
        if (const auto point = point_in_unit_cube(model, budget)) return void(sink.found(*point));
    }
    const auto part = confined_part(model, budget);
    if (!part) return search_bounded(model, goal, options, sink, budget);
    PushingSink pushing(model, part->ray, sink);
    FramedSink framed(part->frame, pushing);
    if (const auto quotient = tidy(substitute(part->model, part->frame, budget), budget)) {
        search_bounded(*quotient, goal, options, framed, budget);
    }
}

// The level sets of the objective may be bounded where the polyhedron is not, so any point is found first.
void optimise_unbounded(Model model, const SolverOptions &options, Sink &sink, Budget &budget) {
    if (!sink.cutoff()) {
        FirstPointSink first(sink);
        search_unbounded({model.variables, model.rows}, Goal::any, options, first, budget);
        if (!first.go_on) return;
    }
    model.rows.push_back(objective_row(model.objectives[0], {}, sink.cutoff()));
    const auto cut = tidy(std::move(model), budget);
    if (!cut) return;
    if (plainly_bounded(*cut, budget)) return search_bounded(*cut, Goal::best, options, sink, budget);
    search_unbounded(*cut, Goal::best, options, sink, budget);
}

void search_tidy(const Model &model, Goal goal, const SolverOptions &options, Sink &sink, Budget &budget) {
    if (goal == Goal::all || goal == Goal::count || plainly_bounded(model, budget)) {
        search_bounded(model, goal, options, sink, budget);
    } else if (goal == Goal::any) {
        search_unbounded(model, goal, options, sink, budget);
    } else {
        optimise_unbounded(model, options, sink, budget);
    }
}

} // namespace

void search_model(Model model, Goal goal, const SolverOptions &options, Sink &sink, Budget &budget) {
    const auto tidied = tidy(std::move(model), budget);
    if (!tidied) return;
    budget.counters.saw_bits(max_bits(*tidied));
    if (goal == Goal::best && options.method == Method::automatic) {
        const Engine again = [&](const Model &m, Goal g, Sink &s) {
            const auto small = solve_small(m, budget);
            if (!small) return search_model(m, g, options, s, budget);
            if (small->point) s.found(*small->point);
        };
        const Engine plain = [&](const Model &m, Goal g, Sink &s) { search_tidy(m, g, options, s, budget); };
        if (search_by_tiers(*tidied, again, plain, sink, budget)) return;
    }
    search_tidy(*tidied, goal, options, sink, budget);
}

} // namespace dioph
