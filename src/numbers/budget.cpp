#include "numbers/budget.hpp"

#include <algorithm>

namespace dioph {
namespace {

constexpr const char *allowance_spent = "the allowance was spent";

} // namespace

void Budget::poll() {
    constexpr uint64_t units_between_polls = 100'000;
    constexpr double seconds_between_reports = 0.05;
    if (stop_reason_ != nullptr) stop(stop_reason_);
    if (limits.cancel != nullptr && limits.cancel->load(std::memory_order_relaxed)) stop("cancelled");
    if (limits.work != 0 && counters.work >= limits.work) stop("the work limit was reached");
    const double now = seconds();
    if (now >= limits.seconds) stop("the time limit was reached");
    if (counters.work >= allowance_end_) stop(allowance_spent);
    next_poll_ = std::min(counters.work + units_between_polls, allowance_end_);
    if (limits.work != 0) next_poll_ = std::min(next_poll_, limits.work);
    if (on_progress && now - last_progress_ >= seconds_between_reports) {
        last_progress_ = now;
        on_progress();
    }
}

void Budget::request_stop(const char *reason) {
    if (stop_reason_ == nullptr || stop_reason_ == allowance_spent) stop_reason_ = reason;
    next_poll_ = 0;
}

void Budget::stop(const char *reason) {
    request_stop(reason);
    throw Stopped{stop_reason_};
}

bool Budget::within(uint64_t units, const std::function<void()> &body) {
    spend(0);
    const uint64_t outer_end = allowance_end_;
    allowance_end_ = std::min(outer_end, counters.work + units);
    next_poll_ = std::min(next_poll_, allowance_end_);
    try {
        body();
    } catch (const Stopped &) {
        // stop_reason_ says whose stop it was.
    } catch (...) {
        allowance_end_ = outer_end;
        throw;
    }
    allowance_end_ = outer_end;
    if (stop_reason_ == nullptr) return true;
    if (stop_reason_ == allowance_spent) stop_reason_ = nullptr;
    poll();
    return false;
}

double Budget::seconds() const {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
}

} // namespace dioph
