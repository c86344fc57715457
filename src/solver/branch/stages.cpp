#include "solver/branch/stages.hpp"

#include <algorithm>

#include "solver/branch/cuts.hpp"
#include "solver/branch/heuristics.hpp"
#include "solver/branch/presolve.hpp"

namespace dioph::branch {
namespace {

constexpr uint64_t endless = UINT64_MAX;
constexpr int most_restarts = 6;

class Stages {
  public:
    Stages(Problem problem, Session &session, const Settings &settings)
        : problem_(std::move(problem)), session_(session), settings_(settings), start_(session.budget.counters.work) {}

    void run() {
        if (search_plainly()) return;
        for (int restarts = 0; restart(); ++restarts) {
            if (search_fully(restarts < most_restarts)) return;
        }
    }

    // Until the new tree has split, the last one says more. False if there is no tree at all.
    bool give_rest() {
        if (search_ && (search_->has_split() || session_.gave || !earlier_)) earlier_ = search_->cover();
        if (!earlier_) return false;
        if (search_) session_.sink.report(search_->share_done(), std::numeric_limits<double>::quiet_NaN());
        for (Piece &piece : *earlier_) session_.sink.give(std::move(piece));
        return true;
    }

  private:
    // Each returns whether the search is over.
    bool search_plainly() {
        search_.emplace(problem_, session_, settings_, Role::plain);
        if (search_->run(session_.enumerates() ? endless : settings_.plain_work)) return true;
        if (search_->share_done() > 0.4 && search_->run(2 * settings_.plain_work)) return true;
        return session_.gave && search_->run(endless);
    }

    bool search_fully(bool may_restart) {
        tree_start_ = session_.budget.counters.work;
        session_.exact_work = 0;
        search_.emplace(problem_, session_, settings_, Role::full);
        if (!basis_.empty()) search_->relaxation().simplex.load(std::exchange(basis_, {}));
        Heuristics heuristics(search_->relaxation(), search_->brancher(), settings_);
        search_->on_node = [&] { heuristics.run(); };
        for (uint64_t found = endless; !search_->run(settings_.eager ? 1 : 1'000'000);) {
            if (is_stuck_on_cuts()) return false;
            if (may_restart && has_outgrown_cuts()) return false;
            if (may_restart && std::exchange(found, session_.found) != session_.found && search_->should_restart()) {
                return false;
            }
        }
        return true;
    }

    // Where cuts pay, the size of a tree depends much on their choice. One that has taken several times as long as all
    // that came before it gives way to more cuts and a new tree.
    bool has_outgrown_cuts() const {
        const uint64_t spent = session_.budget.counters.work - tree_start_;
        return uncut_ && !session_.gave && spent > 200'000'000 + 3 * (tree_start_ - start_) &&
               search_->share_done() < 0.75;
    }

    // Cuts that rounding has weakened by a hair can keep the bound just short of the cutoff, where only exact LPs tell
    // the difference, and their long entries make those slow.
    bool is_stuck_on_cuts() const {
        const uint64_t spent = session_.budget.counters.work - tree_start_;
        return uncut_ && !session_.gave && 2 * session_.exact_work > spent + (settings_.eager ? 0 : 20'000'000);
    }

    // False if presolve shows that nothing matters.
    bool restart() {
        if (search_->has_split() || !earlier_) earlier_ = search_->cover();
        std::vector<Range> box = search_->root_box();
        const bool drops_cuts = is_stuck_on_cuts();
        search_.reset();
        problem_.program.bounds = std::move(box);
        if (drops_cuts) problem_ = *std::exchange(uncut_, std::nullopt);
        uses_cuts_ = uses_cuts_ && !drops_cuts;
        const uint64_t spent = session_.budget.counters.work - start_, size = lp::count_entries(problem_.program);
        if (!presolve(problem_, session_, 1'000'000 + 500 * size)) return false;
        if (uses_cuts_ && (!is_zero(problem_.program.cost) || settings_.eager)) {
            std::optional<Problem> before;
            if (!uncut_) before = problem_;
            basis_ = add_cuts(problem_, session_, 20'000 * (size + 500) + spent / 4, settings_.eager);
            if (before && before->program.rows.size() < problem_.program.rows.size()) uncut_ = std::move(before);
        }
        return true;
    }

    Problem problem_;
    Session &session_;
    const Settings &settings_;
    uint64_t start_, tree_start_ = 0;
    std::optional<Problem> uncut_; // as it was before the first cuts
    lp::Basis basis_;              // for the next root, if one is known
    bool uses_cuts_ = true;
    std::optional<Search> search_;
    std::optional<std::vector<Piece>> earlier_; // what the last tree left
};

} // namespace

void search_in_stages(Problem problem, Session &session, const Settings &settings) {
    Stages stages(std::move(problem), session, settings);
    try {
        stages.run();
    } catch (const Stopped &) {
        if (!session.satisfied && !stages.give_rest()) throw;
    }
}

} // namespace dioph::branch
