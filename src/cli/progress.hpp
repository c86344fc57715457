#pragma once

#include "cli/session.hpp"

namespace dioph::cli {

// For its lifetime a computation that lasts shows a line of progress, if standard error is a terminal.
class ProgressLine {
  public:
    explicit ProgressLine(const Session &session);
    ~ProgressLine();
    ProgressLine(const ProgressLine &) = delete;
    ProgressLine &operator=(const ProgressLine &) = delete;

    // Call this before printing anything else. The line comes back by itself.
    void erase();
    // For a search of several calls, which has a progress callback of its own.
    void show(double seconds, int64_t nodes);

  private:
    static int32_t update(void *self, const dioph_context *context);

    const Session &session_;
    const bool wanted_;
    double next_seconds_ = 0.3;
    bool shown_ = false;
};

} // namespace dioph::cli
