#include "solver/search/pool.hpp"

#include <algorithm>
#include <utility>

namespace dioph {

Pool::Pool(Jobs jobs, const Counters &counters) : waiting_(std::move(jobs)), in_hand_(1), totals_(counters) {}

void Pool::set_seats(size_t seats) {
    const std::lock_guard lock(mutex_);
    in_hand_.resize(seats);
    seats_ = seats;
    update_hunger();
}

size_t Pool::useful_threads() {
    const std::lock_guard lock(mutex_);
    return halted_ ? 0 : std::min(seats_, busy_ + waiting_.size());
}

void Pool::add(Piece piece) {
    const Outlook outlook = outlook_of(piece);
    Jobs job;
    job.push_back({std::move(piece), outlook});
    const std::lock_guard lock(mutex_);
    waiting_.splice(waiting_.end(), job);
    update_hunger();
    for_helpers_.notify_one();
    for_caller_.notify_one();
}

// The newest job is taken first, as in a depth-first search, so that the list stays short.
Jobs Pool::take(size_t seat) {
    constexpr std::chrono::milliseconds between_polls(5);
    std::unique_lock lock(mutex_);
    const auto available = [&] { return !halted_ && !waiting_.empty(); };
    if (seat == 0) {
        for_caller_.wait_for(lock, between_polls, [&] { return available() || is_over() || !post_.empty(); });
    } else {
        for_helpers_.wait(lock, [&] { return available() || is_over(); });
    }
    Jobs job;
    if (!available()) return job;
    job.splice(job.end(), waiting_, std::prev(waiting_.end()));
    in_hand_[seat] = job.front().outlook;
    ++busy_;
    return job;
}

void Pool::finish(size_t seat) {
    const std::lock_guard lock(mutex_);
    in_hand_[seat] = {};
    --busy_;
    update_hunger();
    if (is_over()) wake_all();
}

bool Pool::over() {
    const std::lock_guard lock(mutex_);
    return is_over();
}

void Pool::halt(const char *reason) {
    const std::lock_guard lock(mutex_);
    if (halted_) return;
    halted_ = true;
    reason_ = reason;
    update_hunger();
    wake_all();
}

void Pool::abandon(const std::exception_ptr &failure) {
    halt("another thread failed");
    const std::lock_guard lock(mutex_);
    if (!failure_) failure_ = failure;
}

const char *Pool::conclusion() const {
    if (failure_) std::rethrow_exception(failure_);
    return reason_;
}

void Pool::wake_all() {
    for_caller_.notify_all();
    for_helpers_.notify_all();
    for_posters_.notify_all();
}

// The comparison can allocate, so it is made outside the lock, and again if another thread came first.
void Pool::offer(const std::shared_ptr<const Incumbent> &candidate) {
    for (;;) {
        const auto best = incumbent();
        if (best && best->value <= candidate->value) return;
        const std::lock_guard lock(mutex_);
        if (incumbent_ != best) continue;
        incumbent_ = candidate;
        ++improvements_;
        return;
    }
}

std::shared_ptr<const Incumbent> Pool::incumbent() {
    const std::lock_guard lock(mutex_);
    return incumbent_;
}

void Pool::post(RationalVector solution) {
    constexpr size_t most_waiting = 128;
    std::unique_lock lock(mutex_);
    for_posters_.wait(lock, [&] { return post_.size() < most_waiting || halted_; });
    post_.push_back(std::move(solution));
    has_post_ = true;
    for_caller_.notify_one();
}

std::vector<RationalVector> Pool::collect() {
    const std::lock_guard lock(mutex_);
    has_post_ = false;
    for_posters_.notify_all();
    return std::exchange(post_, {});
}

Counters Pool::account(size_t seat, const Counters &before, const Counters &now, const Outlook &left) {
    const std::lock_guard lock(mutex_);
    for (const auto sum :
         {&Counters::nodes, &Counters::shortened, &Counters::reduction_steps, &Counters::pivots, &Counters::work}) {
        totals_.*sum += now.*sum - before.*sum;
    }
    totals_.saw_bits(now.peak_bits);
    in_hand_[seat] = left;
    return totals_;
}

Counters Pool::totals() {
    const std::lock_guard lock(mutex_);
    return totals_;
}

Outlook Pool::outlook() {
    const std::lock_guard lock(mutex_);
    Outlook sum;
    for (const Job &job : waiting_) sum.add(job.outlook);
    for (const Outlook &left : in_hand_) sum.add(left);
    return sum;
}

} // namespace dioph
