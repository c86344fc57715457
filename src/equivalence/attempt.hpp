// Steps that a result can do without.
#pragma once

#include "numbers/budget.hpp"

namespace dioph {

// Runs `body` until it ends, has spent `effort`, or asks for more memory than the limits allow.
inline void attempt_within(uint64_t effort, Budget &budget, const std::function<void()> &body) {
    try {
        budget.within(effort, body);
    } catch (const Error &error) {
        if (error.fault() != Fault::too_large) throw;
    }
}

} // namespace dioph
