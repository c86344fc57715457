#include "solver/auto/attempt.hpp"

namespace dioph {
namespace {

// Holds solutions back until it is known that the engine finishes.
class AttemptSink : public WatchingSink {
  public:
    AttemptSink(Goal goal, Sink &outer) : WatchingSink(outer), goal_(goal) {}

    bool found(const RationalVector &point) override {
        constexpr size_t most_numbers_held = 100'000;
        if (goal_ == Goal::any || goal_ == Goal::best) return WatchingSink::found(point);
        if (goal_ == Goal::count && !held_.empty()) {
            ++count_;
            return true;
        }
        held_.push_back(point);
        incomplete = held_.size() * point.size() > most_numbers_held;
        return !incomplete;
    }
    void counted(const Integer &solutions) override { count_ += solutions; }
    bool wants_work() override { return false; }
    void give(Piece) override { incomplete = true; }
    void report(double done, double) override { share_done = done; }

    void release() {
        for (const RationalVector &point : held_) {
            if (!WatchingSink::found(point)) return;
        }
        if (count_ != 0) ForwardingSink::counted(count_);
    }

    bool incomplete = false;
    double share_done = 0;

  private:
    Goal goal_;
    std::vector<RationalVector> held_;
    Integer count_;
};

} // namespace

Attempt attempt(const Engine &engine, const Model &model, Goal goal, uint64_t work, Sink &sink, Budget &budget) {
    AttemptSink holding(goal, sink);
    bool returned = false;
    budget.within(work, [&] {
        engine(model, goal, holding);
        returned = true;
    });
    const bool settled = !holding.wanted || (returned && !holding.incomplete);
    if (settled) holding.release();
    return {settled, holding.share_done};
}

} // namespace dioph
