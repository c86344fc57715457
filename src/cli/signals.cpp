#include "cli/signals.hpp"

#include <atomic>
#include <csignal>

namespace dioph::cli {
namespace {

// A handler can reach nothing but globals.
std::atomic<dioph_context *> context_to_cancel = nullptr;
std::atomic<bool> signal_came = false;

void cancel_on_signal(int /*signal*/) {
    signal_came = true;
    dioph_context_cancel(context_to_cancel);
}

} // namespace

CancelOnSignal::CancelOnSignal(dioph_context *context) {
    context_to_cancel = context;
    struct sigaction action {};
    action.sa_handler = cancel_on_signal;
    sigemptyset(&action.sa_mask);
    // The handler stays for a second signal: timeout(1) and mpirun send one to the process and one to its group.
    for (const int signal : {SIGINT, SIGTERM}) sigaction(signal, &action, nullptr);
    // A file that grows past its limit is then an error that the writer cleans up after.
    std::signal(SIGXFSZ, SIG_IGN);
}

CancelOnSignal::~CancelOnSignal() { context_to_cancel = nullptr; }

bool interrupted() { return signal_came; }

} // namespace dioph::cli
