#include "cli/pace.hpp"

#include <algorithm>
#include <cmath>

namespace dioph::cli {

void Pace::begin() {
    if (first_) stretch_ = progress_at_ ? 1 : std::max(stretch_, 2 * seconds_ / blind_seconds);
    seconds_ = 0;
    first_.reset();
    progress_at_.reset();
}

// The share done moves only in the phases that a pause does not undo.
void Pace::observe(const dioph_context *context) {
    const auto figure = [&](int32_t which) {
        const double value = dioph_context_estimate(context, which);
        return std::isnan(value) ? 0 : value;
    };
    seconds_ = figure(DIOPH_ESTIMATE_SECONDS);
    const Mark now{figure(DIOPH_ESTIMATE_SHARE_DONE), figure(DIOPH_ESTIMATE_OBJECTIVE)};
    if (!first_) first_ = now;
    if (now.share_done != first_->share_done || now.objective != first_->objective) note_progress();
}

void Pace::note_progress() {
    if (!progress_at_) progress_at_ = seconds_;
}

bool Pace::should_pause(double interval) const {
    return can_pause() && seconds_ >= std::max(interval, 2 * progress_at_.value_or(0));
}

} // namespace dioph::cli
