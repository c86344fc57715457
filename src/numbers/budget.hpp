// The limits and counters of one computation on one thread. Every loop that can run long calls spend().
#pragma once

#include <atomic>
#include <chrono>
#include <cstdint>
#include <functional>
#include <limits>
#include <string>

#include "numbers/error.hpp"
#include "numbers/size_limits.hpp"

namespace dioph {

struct Counters {
    uint64_t nodes = 0;
    uint64_t peak_bits = 0;
    uint64_t shortened = 0;
    uint64_t reduction_steps = 0;
    uint64_t pivots = 0;
    uint64_t work = 0;

    void saw_bits(uint64_t bits) { peak_bits = bits > peak_bits ? bits : peak_bits; }
};

// Rounded figures for the progress display.
struct Estimates {
    double share_done = std::numeric_limits<double>::quiet_NaN();
    double objective = std::numeric_limits<double>::quiet_NaN();
    double bound = std::numeric_limits<double>::quiet_NaN();
};

struct WorkLimits {
    double seconds = std::numeric_limits<double>::infinity();
    uint64_t work = 0;  // 0: none
    uint64_t nodes = 0; // 0: none
    const std::atomic<bool> *cancel = nullptr;
};

class Budget {
  public:
    Budget() = default;
    Budget(const WorkLimits &work_limits, const SizeLimits &size_limits) : limits(work_limits), sizes(size_limits) {}

    // Accounts for work, at about a nanosecond a unit, and throws Stopped once a limit is reached. Once it has
    // thrown, every later call throws too.
    void spend(uint64_t units) {
        counters.work += units;
        if (counters.work >= next_poll_) poll();
    }
    // The same for `count` multiplications of exact numbers of about `bits` bits.
    void spend_products(uint64_t count, uint64_t bits) {
        const uint64_t limbs = bits / 64 + 1;
        spend(count * (20 + limbs * (limbs < 200 ? limbs : 200)));
    }
    void visit_nodes(uint64_t count) {
        if (limits.nodes != 0 && counters.nodes >= limits.nodes) stop("the node limit was reached");
        counters.nodes += count;
    }
    // Looks at the limits now, and calls the hooks.
    void poll();
    [[noreturn]] void stop(const char *reason);
    // Makes the next spend() throw.
    void request_stop(const char *reason);
    // Why it stopped, or null.
    const char *stop_reason() const { return stop_reason_; }
    double seconds() const;
    // Runs `body` with at most `units` of work, after which it sees Stopped as usual. False if that happened, and the
    // budget then goes on. A limit of the budget's own still throws.
    bool within(uint64_t units, const std::function<void()> &body);
    // A line for the caller: a warning, or the reason for a poor result.
    void note(const std::string &line) { notes += line + '\n'; }

    WorkLimits limits;
    SizeLimits sizes;
    Counters counters;
    Estimates estimates;
    std::string notes;
    // Called about twenty times a second. It may call stop().
    std::function<void()> on_progress;

  private:
    std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
    uint64_t next_poll_ = 0;
    uint64_t allowance_end_ = std::numeric_limits<uint64_t>::max();
    double last_progress_ = 0;
    const char *stop_reason_ = nullptr;
};

} // namespace dioph
