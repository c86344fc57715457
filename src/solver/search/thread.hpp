// Threads that leave the host undisturbed.
#pragma once

#include <functional>
#include <thread>

namespace dioph {

// The cores that this process may use.
size_t available_cores();

// Runs `body`, which must not throw, in the standard floating-point environment. The thread takes none of the host's
// signals, and frees MPFR's caches before it ends. Throws Fault::too_large if the system allows no further thread.
std::thread start_thread(std::function<void()> body);

} // namespace dioph
