#include "cli/progress.hpp"

#include <sys/ioctl.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdio>

#include "cli/output.hpp"

namespace dioph::cli {
namespace {

size_t terminal_width() {
    winsize size{};
    return ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : 80;
}

} // namespace

ProgressLine::ProgressLine(const Session &session)
    : session_(session), wanted_(!session.quiet && isatty(STDERR_FILENO) != 0) {
    if (wanted_) dioph_context_set_progress(session, update, this);
}

ProgressLine::~ProgressLine() {
    dioph_context_set_progress(session_, nullptr, nullptr);
    erase();
}

void ProgressLine::erase() {
    if (std::exchange(shown_, false)) print_aside("\r\033[K");
}

int32_t ProgressLine::update(void *self, const dioph_context *context) {
    static_cast<ProgressLine *>(self)->show(dioph_context_estimate(context, DIOPH_ESTIMATE_SECONDS),
                                            dioph_context_counter(context, DIOPH_COUNTER_NODES));
    return 0;
}

// No allocation here: a callback must not throw.
void ProgressLine::show(double seconds, int64_t nodes) {
    if (!wanted_ || seconds < next_seconds_) return;
    next_seconds_ = seconds + 0.2;
    std::array<char, 256> line{};
    size_t length = 0;
    const auto append = [&](const char *format, double value) {
        if (std::isnan(value)) return;
        length = std::min(line.size() - 1, length + std::snprintf(&line[length], line.size() - length, format, value));
    };
    append("\r%.1f s", seconds);
    if (nodes > 0) append("  %.0f nodes", static_cast<double>(nodes));
    append("  best %.9g", dioph_context_estimate(session_, DIOPH_ESTIMATE_OBJECTIVE));
    append("  bound %.9g", dioph_context_estimate(session_, DIOPH_ESTIMATE_BOUND));
    append("  %.3g%% done", 100 * dioph_context_estimate(session_, DIOPH_ESTIMATE_SHARE_DONE));
    print_aside({line.data(), std::min(length, terminal_width())});
    print_aside("\033[K");
    shown_ = true;
}

} // namespace dioph::cli
