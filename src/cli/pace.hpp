// When to pause a search. Some phases, such as reduction, start again after a pause, so one that comes too soon
// throws work away, and pauses that always come too soon never let the search end.
#pragma once

#include <dioph.h>

#include <optional>

namespace dioph::cli {

class Pace {
  public:
    // Before each run.
    void begin();
    // From the progress callback, before either question.
    void observe(const dioph_context *context);
    // The run has done something that a pause would keep.
    void note_progress();

    // For a pause that someone is waiting for.
    bool can_pause() const { return progress_at_ || seconds_ >= stretch_ * blind_seconds; }
    // For one that is due after `interval` seconds. A slow start gets as long again to pay off.
    bool should_pause(double interval) const;

  private:
    // Progress may be too small to show. So a run also ends after this long, and the next then gets twice as long.
    static constexpr double blind_seconds = 10;
    struct Mark {
        double share_done, objective;
    };

    double seconds_ = 0, stretch_ = 1;
    std::optional<Mark> first_;
    std::optional<double> progress_at_;
};

} // namespace dioph::cli
