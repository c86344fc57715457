// Runs the ball engine to the end, through all the pieces that it gives away, and makes models for it.
#pragma once

#include <algorithm>
#include <vector>

#include "model/check.hpp"
#include "numbers/matrix.hpp"
#include "solver/ball/ball.hpp"
#include "support/test.hpp"

namespace dioph::test {

struct Outcome {
    std::vector<RationalVector> points; // sorted, except for Goal::best
    Integer counted;
    size_t pieces = 0, stops = 0, declined = 0;
    uint64_t nodes = 0;

    Integer total() const { return counted + points.size(); }
};

// With `disturbance`, it asks for work, pauses and sets work limits at random.
class Harness : public Sink {
  public:
    Harness(Goal goal, Random *disturbance) : goal_(goal), random_(disturbance) {}

    Outcome solve(const Model &model) {
        std::vector<Model> waiting{model};
        while (!waiting.empty() && (goal_ != Goal::any || outcome_.points.empty())) {
            model_ = std::move(waiting.back());
            waiting.pop_back();
            search();
            double shares = 0;
            for (const Piece &piece : given_) {
                waiting.push_back(model_);
                for (Row &row : piece.rows()) waiting.back().rows.push_back(std::move(row));
                assert_true(piece.share >= 0);
                shares += piece.share;
            }
            assert_true(shares <= 1.001);
            outcome_.pieces += given_.size();
            given_.clear();
        }
        if (goal_ != Goal::best) std::sort(outcome_.points.begin(), outcome_.points.end());
        return outcome_;
    }

    bool found(const RationalVector &point) override {
        assert_true(is_feasible(model_, point));
        outcome_.points.push_back(point);
        if (goal_ == Goal::best) {
            const Rational value = evaluate(model_.objectives[0], point);
            assert_true(!cutoff_ || value < *cutoff_);
            cutoff_ = value;
        }
        maybe_pause(20);
        return goal_ != Goal::any;
    }
    void counted(const Integer &solutions) override {
        assert_true(goal_ == Goal::count);
        outcome_.counted += solutions;
    }
    const Bound &cutoff() override { return cutoff_; }
    bool wants_work() override { return may_disturb() && random_->one_in(3); }
    void give(Piece piece) override { given_.push_back(std::move(piece)); }
    void report(double share_done, double) override {
        assert_true(share_done >= 0 && share_done <= 1);
        maybe_pause(6);
    }

  private:
    bool may_disturb() const { return random_ != nullptr && outcome_.pieces < 40; }
    void maybe_pause(long rarity) {
        if (may_disturb() && random_->one_in(rarity)) budget_->request_stop("paused");
    }

    // A stop that comes out of the engine must leave no trace, except for the goals that may be repeated.
    void search() {
        for (uint64_t work = may_disturb() ? random_->between(1, 30'000) : 0;; work *= 3) {
            Budget budget;
            budget.limits.work = work;
            budget_ = &budget;
            const Integer before = outcome_.total();
            try {
                outcome_.declined += search_ball(model_, goal_, 1e12, *this, budget) ? 0 : 1;
                outcome_.stops += budget.stop_reason() != nullptr ? 1 : 0;
                outcome_.nodes += budget.counters.nodes;
                return;
            } catch (const Stopped &) {
                assert_true(given_.empty());
                assert_true(goal_ == Goal::any || goal_ == Goal::best || outcome_.total() == before);
            }
        }
    }

    Goal goal_;
    Random *random_;
    Model model_;
    Budget *budget_ = nullptr;
    Bound cutoff_;
    std::vector<Piece> given_;
    Outcome outcome_;
};

inline Outcome solve_by_ball(const Model &model, Goal goal, Random *disturbance = nullptr) {
    return Harness(goal, disturbance).solve(model);
}

inline Model box_model(size_t variables, long lower, long upper) {
    Model model;
    model.variables.assign(variables, {true, Rational(lower), Rational(upper)});
    return model;
}

inline void add_row(Model &model, const IntegerVector &row, const Bound &lower, const Bound &upper) {
    model.rows.push_back({sparse(row), lower, upper});
}

// The same model in variables u with x = shift + u . U, for a random unimodular U. Bounds become rows.
inline Model disguised(const Model &model, Random &random, size_t length) {
    const size_t n = model.variables.size();
    std::vector<Row> rows = model.rows;
    for (size_t j = 0; j < n; ++j) rows.push_back({{{j, 1}}, model.variables[j].lower, model.variables[j].upper});
    RationalMatrix matrix;
    for (const Row &row : rows) matrix.push_back(dense(row.terms, n));
    for (size_t step = 0; n > 1 && step < 2 * n; ++step) {
        const size_t from = step % n, to = (from + random.between(1, long(n) - 1)) % n;
        const Integer factor = random.integer(length);
        for (RationalVector &row : matrix) row[to] += factor * row[from];
    }
    IntegerVector shift(n);
    for (Integer &entry : shift) entry = random.integer(length);
    Model result;
    result.variables.resize(n);
    for (size_t i = 0; i < rows.size(); ++i) {
        const Rational offset = dot(shift, matrix[i]);
        const auto moved = [&](const Bound &side) { return side ? Bound(*side + offset) : Bound(); };
        result.rows.push_back({sparse(matrix[i]), moved(rows[i].lower), moved(rows[i].upper)});
    }
    return result;
}

} // namespace dioph::test
