// What the threads of a stage share.
//
// No lock is held while GMP allocates or frees, because a host's allocator may wait for other threads. Even moving a
// rational allocates. So exact numbers are built outside the lock, and under it only list nodes and pointers move.
#pragma once

#include <atomic>
#include <condition_variable>
#include <exception>
#include <list>
#include <mutex>

#include "solver/search/piece_sink.hpp"

namespace dioph {

struct Job {
    Piece piece;
    Outlook outlook;
};
using Jobs = std::list<Job>;

struct Incumbent {
    RationalVector point;
    Rational value;
};

// A seat is a thread's number. The calling thread has seat 0.
class Pool {
  public:
    Pool(Jobs jobs, const Counters &counters);

    // ---- Work
    // How many threads could be working. At first it is 1.
    void set_seats(size_t seats);
    // Whether a thread is, or would be, without work.
    bool hungry() const { return hungry_.load(std::memory_order_relaxed); }
    // The threads that the jobs in hand and waiting could keep busy.
    size_t useful_threads();
    void add(Piece piece);
    // One job, or none once the stage is over. The calling thread also gets none when there are solutions to collect,
    // and every few milliseconds.
    Jobs take(size_t seat);
    void finish(size_t seat);
    // No thread is working, and none will start.
    bool over();
    // For when all other threads have ended.
    Jobs &left_over() { return waiting_; }

    // ---- Stopping. Only the first reason and the first failure are kept.
    void halt(const char *reason);
    void abandon(const std::exception_ptr &failure);
    const std::atomic<bool> &halted() const { return halted_; }
    // For when all other threads have ended: throws the failure, or returns the reason if there is one.
    const char *conclusion() const;

    // ---- The best point
    void offer(const std::shared_ptr<const Incumbent> &candidate);
    std::shared_ptr<const Incumbent> incumbent();
    uint64_t improvements() const { return improvements_.load(std::memory_order_relaxed); }

    // ---- Solutions on their way to the calling thread. Posting waits while too many are.
    void post(RationalVector solution);
    bool has_post() const { return has_post_.load(std::memory_order_relaxed); }
    std::vector<RationalVector> collect();

    // ---- Figures
    // Adds what a thread has done between two readings of its counters, and returns the sums for all.
    Counters account(size_t seat, const Counters &before, const Counters &now, const Outlook &left);
    Counters totals();
    Outlook outlook();

  private:
    bool is_over() const { return busy_ == 0 && (halted_ || waiting_.empty()); }
    void update_hunger() { hungry_.store(!halted_ && busy_ + waiting_.size() < seats_, std::memory_order_relaxed); }
    void wake_all();

    std::mutex mutex_;
    std::condition_variable for_caller_, for_helpers_, for_posters_;
    Jobs waiting_;
    std::vector<Outlook> in_hand_; // by seat
    size_t seats_ = 1, busy_ = 0;
    std::vector<RationalVector> post_;
    std::shared_ptr<const Incumbent> incumbent_;
    Counters totals_;
    const char *reason_ = nullptr;
    std::exception_ptr failure_;
    // Read all the time and seldom written, so they keep away from the cache lines of the rest.
    alignas(64) std::atomic<bool> hungry_ = false;
    std::atomic<bool> halted_ = false, has_post_ = false;
    std::atomic<uint64_t> improvements_ = 0;
};

} // namespace dioph
