#include "solver/search/run.hpp"

#include <algorithm>
#include <cmath>

#include "model/check.hpp"
#include "solver/pieces.hpp"
#include "solver/search/stage.hpp"

namespace dioph {
namespace {

// The piece that holds just this assignment of the integer variables.
Piece single_solution(const Model &model, const RationalVector &point) {
    std::vector<Row> rows;
    for (size_t j = 0; j < point.size(); ++j) {
        if (model.variables[j].integer) rows.push_back({{{j, 1}}, point[j], point[j]});
    }
    return piece_of(std::move(rows), {}, 0);
}

// Searches the pieces of one stage, and takes what the engines report into the search.
class StageRun : public Sink {
  public:
    StageRun(Search &search, const RunOptions &options, Budget &budget)
        : search_(search),
          options_(options),
          budget_(budget),
          objective_(stage_objective(search)),
          goal_(stage_goal(search, options.on_solution || options.solution_limit != 0)) {
        if (search.point) improve(*search.point);
    }

    void run() {
        while (!search_.pieces.empty()) {
            budget_.spend(1);
            current_ = std::move(search_.pieces.back());
            search_.pieces.pop_back();
            if (!cutoff_ || !current_.bound || *current_.bound < *cutoff_) search_current();
            if (goal_ == Goal::any && search_.point) search_.pieces.clear();
        }
    }

    bool found(const RationalVector &point) override {
        ensure(is_feasible(*search_.model, point), "each point satisfies the caller's rows");
        if (goal_ == Goal::all || goal_ == Goal::count) {
            list(point);
            return true;
        }
        improve(point);
        return goal_ == Goal::best && (!current_.bound || current_.bound < cutoff_);
    }
    void counted(const Integer &solutions) override { search_.count += solutions; }
    const Bound &cutoff() override { return cutoff_; }
    bool wants_work() override { return false; }

    void give(Piece piece) override {
        piece.rows = [above = current_rows_, below = std::move(piece.rows)] {
            std::vector<Row> rows = *above;
            for (Row &row : below()) rows.push_back(std::move(row));
            return rows;
        };
        piece.bound = std::max(piece.bound, current_.bound);
        piece.share *= current_.share;
        search_.pieces.push_back(std::move(piece));
    }

    void report(double share_done, double bound) override {
        budget_.estimates.share_done = std::clamp(1 - waiting_share_ - current_.share * (1 - share_done), 0.0, 1.0);
        const double least = std::min(waiting_bound_, std::fmax(current_bound_, bound));
        budget_.estimates.bound = std::isfinite(least) ? displayed(least) : std::nan("");
    }

  private:
    void search_current() {
        const auto rounded = [](const Bound &bound) { return bound ? to_double(*bound) : -HUGE_VAL; };
        current_bound_ = rounded(current_.bound);
        waiting_share_ = 0;
        waiting_bound_ = HUGE_VAL;
        for (const Piece &piece : search_.pieces) {
            waiting_share_ += piece.share;
            waiting_bound_ = std::min(waiting_bound_, rounded(piece.bound));
        }
        report(0, current_bound_);
        current_rows_ = std::make_shared<const std::vector<Row>>(current_.rows());
        Model model = stage_model(search_);
        model.rows.insert(model.rows.end(), current_rows_->begin(), current_rows_->end());
        try {
            search_model(std::move(model), goal_, options_.solver, *this, budget_);
        } catch (const Stopped &) {
            give(piece_of({}));
        }
    }

    void improve(const RationalVector &point) {
        if (goal_ == Goal::best && objective_) {
            Rational value = evaluate(*objective_, point);
            if (cutoff_ && value >= *cutoff_) return;
            budget_.estimates.objective = displayed(to_double(value));
            cutoff_ = std::move(value);
        }
        search_.point = point;
    }

    // An engine may report a few more points before it notices a pause. They wait for the next run.
    void list(const RationalVector &point) {
        if (paused_) return search_.pieces.push_back(single_solution(*search_.model, point));
        ++search_.count;
        if (!search_.point) search_.point = point;
        if (options_.on_solution && !options_.on_solution(point)) pause("stopped by the callback");
        if (++listed_ == options_.solution_limit) pause("the solution limit was reached");
    }

    void pause(const char *reason) {
        paused_ = true;
        budget_.request_stop(reason);
    }

    double displayed(double value) const {
        const auto &objectives = search_.model->objectives;
        return search_.stage < objectives.size() && objectives[search_.stage].maximize ? -value : value;
    }

    Search &search_;
    const RunOptions &options_;
    Budget &budget_;
    const std::optional<Objective> objective_;
    const Goal goal_;
    Bound cutoff_;
    Piece current_;
    std::shared_ptr<const std::vector<Row>> current_rows_;
    uint64_t listed_ = 0;
    bool paused_ = false;
    double waiting_share_ = 0, waiting_bound_ = 0, current_bound_ = 0; // for display
};

} // namespace

void run_search(Search &search, const RunOptions &options, Budget &budget) {
    try {
        while (!search.finished) {
            if (!search.stage_open && options.solver.method == Method::automatic) settle_small_stage(search, budget);
            if (!search.stage_open) open_stage(search, budget);
            if (!search.pieces.empty()) StageRun(search, options, budget).run();
            close_stage(search);
        }
        budget.estimates.share_done = 1;
    } catch (const Stopped &) {
        // The search holds all that is left, and the budget holds the reason.
    }
}

} // namespace dioph
