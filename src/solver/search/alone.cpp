#include "solver/search/alone.hpp"

#include "solver/search/findings.hpp"
#include "solver/search/piece_sink.hpp"
#include "solver/search/stage.hpp"

namespace dioph {
namespace {

constexpr const char *piece_divided = "the piece was divided";

class LoneSink : public PieceSink {
  public:
    LoneSink(Search &search, Findings &findings, const SolverOptions &options, Budget &budget)
        : PieceSink(*search.model, findings.goal(), options), search_(search), findings_(findings), budget_(budget) {
        for_each_piece(search, [&](const Piece &piece) { push_outlook(piece); });
    }

    void search_last_piece() {
        const bool worthwhile = begin(std::move(search_.pieces.back()));
        search_.pieces.pop_back();
        waiting_.pop_back();
        if (!worthwhile) return;
        report(0, -HUGE_VAL);
        search_current(stage_model(search_), budget_);
    }

    void counted(const Integer &solutions) override { search_.count += solutions; }
    const Bound &cutoff() override { return findings_.cutoff(); }
    bool wants_work() override { return false; }
    void report(double share_done, double bound) override {
        Outlook left = current_outlook(share_done, bound);
        if (!waiting_.empty()) left.add(waiting_.back());
        findings_.show_progress(left.share, left.bound);
    }

  protected:
    void take(const RationalVector &point) override {
        goal() == Goal::any || goal() == Goal::best ? findings_.improve(point) : findings_.list(point);
    }
    void keep(Piece piece) override {
        push_outlook(piece);
        search_.pieces.push_back(std::move(piece));
    }

  private:
    void push_outlook(const Piece &piece) {
        Outlook sum = outlook_of(piece);
        if (!waiting_.empty()) sum.add(waiting_.back());
        waiting_.push_back(sum);
    }

    Search &search_;
    Findings &findings_;
    Budget &budget_;
    std::vector<Outlook> waiting_; // entry k sums up the pieces to the k-th
};

// Asks for work all the time. It stops the engine once it has enough, or more is slow to come.
class DividingSink : public LoneSink {
  public:
    DividingSink(Search &search, Findings &findings, const SolverOptions &options, Budget &budget)
        : LoneSink(search, findings, options, budget), budget_(budget) {}

    bool wants_work() override {
        if (budget_.counters.work > deadline_) enough();
        return true;
    }

  private:
    void take(const RationalVector &point) override {
        LoneSink::take(point);
        if (goal() == Goal::all) enough();
    }
    void keep(Piece piece) override {
        constexpr size_t most_pieces = 16;
        constexpr uint64_t work_for_more = 1'000'000;
        LoneSink::keep(std::move(piece));
        if (++kept_ == 1) deadline_ = budget_.counters.work + work_for_more;
        if (kept_ == most_pieces) enough();
    }
    void enough() { budget_.request_stop(piece_divided); }

    Budget &budget_;
    size_t kept_ = 0;
    uint64_t deadline_ = std::numeric_limits<uint64_t>::max();
};

} // namespace

void run_alone(Search &search, const RunOptions &options, Budget &budget) {
    Findings findings(search, options, budget);
    LoneSink sink(search, findings, options.solver, budget);
    while (!search.pieces.empty() && !(findings.goal() == Goal::any && search.point)) {
        budget.spend(1);
        sink.search_last_piece();
    }
}

// The engine gets a budget of its own, because one that has stopped stays so.
void divide_last_piece(Search &search, const SolverOptions &options, Budget &budget) {
    budget.poll();
    const RunOptions listing{options, 1};
    Findings findings(search, listing, budget);
    findings.pause();
    Budget own = branch_budget(budget, budget.counters);
    own.on_progress = [&] {
        budget.counters = own.counters;
        try {
            budget.poll();
        } catch (const Stopped &stopped) {
            own.stop(stopped.reason);
        }
    };
    DividingSink(search, findings, options, own).search_last_piece();
    budget.counters = own.counters;
    budget.notes += own.notes;
    if (own.stop_reason() != nullptr && own.stop_reason() != piece_divided) budget.stop(own.stop_reason());
}

} // namespace dioph
