#include "solver/search/thread.hpp"

#include <sched.h>

#include <algorithm>
#include <csignal>
#include <system_error>

#include "numbers/environment.hpp"
#include "numbers/error.hpp"

namespace dioph {
namespace {

// A new thread inherits the mask of the one that starts it.
class SignalsBlocked {
  public:
    SignalsBlocked() {
        sigset_t blocked;
        sigfillset(&blocked);
        for (const int own_fault : {SIGSEGV, SIGBUS, SIGFPE, SIGILL}) sigdelset(&blocked, own_fault);
        pthread_sigmask(SIG_BLOCK, &blocked, &previous_);
    }
    ~SignalsBlocked() { pthread_sigmask(SIG_SETMASK, &previous_, nullptr); }
    SignalsBlocked(const SignalsBlocked &) = delete;
    SignalsBlocked &operator=(const SignalsBlocked &) = delete;

  private:
    sigset_t previous_{};
};

} // namespace

size_t available_cores() {
#ifdef __linux__
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0) return std::max(1, CPU_COUNT(&allowed));
#endif
    return std::max(1U, std::thread::hardware_concurrency());
}

std::thread start_thread(std::function<void()> body) {
    const SignalsBlocked blocked;
    try {
        return std::thread([body = std::move(body)] {
            const EnvironmentScope standard;
            body();
            mpfr_free_cache2(MPFR_FREE_LOCAL_CACHE);
        });
    } catch (const std::system_error &error) {
        throw Error(Fault::too_large, "cannot start a thread (" + error.code().message() + "): ask for fewer threads");
    }
}

} // namespace dioph
