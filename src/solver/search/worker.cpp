#include "solver/search/worker.hpp"

#include <algorithm>

#include "solver/search/stage.hpp"

namespace dioph {
namespace {

constexpr const char *piece_outdone = "another thread has a point that this piece cannot beat";
constexpr const char *team_halted = "another thread stopped";

// What a limit on the sum over all threads leaves for one thread's counter. 0 is no limit.
uint64_t limit_for_one(uint64_t limit, uint64_t sum, uint64_t own) {
    const uint64_t others = sum - own;
    return limit == 0 ? 0 : limit > others ? limit - others : 1;
}

} // namespace

Worker::Worker(const Assignment &assignment, size_t seat, CallerDuties *duties)
    : PieceSink(*assignment.search.model, assignment.findings.goal(), assignment.options.solver),
      assignment_(assignment),
      pool_(assignment.pool),
      seat_(seat),
      duties_(duties) {}

bool Worker::work() noexcept {
    Jobs job = pool_.take(seat_);
    if (job.empty()) return false;
    try {
        if (begin(std::move(job.front().piece))) search_piece();
    } catch (...) {
        pool_.abandon(std::current_exception());
    }
    pool_.finish(seat_);
    return true;
}

// Each piece has its own budget, so that one can be dropped without stopping the rest. The calling thread watches the
// caller's cancel flag, and the others the pool's.
void Worker::search_piece() {
    accounted_ = pool_.totals();
    budget_ = branch_budget(assignment_.budget, accounted_);
    if (duties_ == nullptr) budget_.limits.cancel = &pool_.halted();
    budget_.on_progress = [this] {
        exchange();
        if (const char *reason = budget_.stop_reason()) budget_.stop(reason);
    };
    share_done_ = 0;
    bound_ = -HUGE_VAL;
    first_work_ = accounted_.work;
    next_gift_.reset();
    search_current(stage_model(assignment_.search), budget_);
    account();
    if (notes.find(budget_.notes) == std::string::npos) notes += budget_.notes;
    const char *reason = budget_.stop_reason();
    if (reason != nullptr && reason != piece_outdone) pool_.halt(reason);
}

const Bound &Worker::cutoff() {
    if (const uint64_t improvements = pool_.improvements(); improvements != improvements_seen_) {
        improvements_seen_ = improvements;
        if (goal() == Goal::best) cutoff_ = pool_.incumbent()->value;
    }
    return cutoff_;
}

// The first call marks the end of the engine's preparation. Whoever takes a piece prepares again, so a piece that was
// slow to prepare is held a little longer.
bool Worker::wants_work() {
    stay_in_touch();
    const uint64_t work = budget_.counters.work, patience = assignment_.options.patience;
    if (!next_gift_) next_gift_ = work + std::min(patience + (work - first_work_) / 16, 16 * patience);
    return work >= *next_gift_ && pool_.hungry();
}

void Worker::report(double share_done, double bound) {
    share_done_ = share_done;
    bound_ = bound;
    stay_in_touch();
}

void Worker::take(const RationalVector &point) {
    if (goal() == Goal::count) {
        ++count;
        if (!sample) sample = point;
    } else if (goal() == Goal::all) {
        duties_ != nullptr ? duties_->list(point) : pool_.post(point);
    } else {
        pool_.offer(std::make_shared<const Incumbent>(Incumbent{point, assignment_.findings.value_of(point)}));
        if (goal() == Goal::any) pool_.halt(nullptr);
    }
    stay_in_touch();
}

void Worker::keep(Piece piece) {
    if (budget_.stop_reason() == piece_outdone) return;
    next_gift_ = budget_.counters.work + assignment_.options.patience / 8;
    pool_.add(std::move(piece));
}

void Worker::stay_in_touch() {
    constexpr uint64_t work_between_exchanges = 1'000'000;
    const uint64_t interval = std::min(work_between_exchanges, assignment_.options.patience);
    const bool called = pool_.halted().load(std::memory_order_relaxed) || (duties_ != nullptr && pool_.has_post());
    if (called || budget_.counters.work - accounted_.work >= interval) exchange();
}

void Worker::exchange() {
    account();
    if (duties_ != nullptr) duties_->serve();
    if (pool_.halted()) return budget_.request_stop(team_halted);
    if (goal() != Goal::best) return;
    const auto best = pool_.incumbent();
    if (best && !current_can_beat(best->value)) budget_.request_stop(piece_outdone);
}

void Worker::account() {
    const Counters &own = budget_.counters;
    const Counters sums = pool_.account(seat_, accounted_, own, current_outlook(share_done_, bound_));
    accounted_ = own;
    const WorkLimits &limits = assignment_.budget.limits;
    budget_.limits.work = limit_for_one(limits.work, sums.work, own.work);
    budget_.limits.nodes = limit_for_one(limits.nodes, sums.nodes, own.nodes);
}

} // namespace dioph
