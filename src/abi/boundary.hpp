// The edge of the library: no exception passes it, and the host's floating-point state does not enter.
#pragma once

#include <string_view>
#include <type_traits>

#include "abi/handles.hpp"

namespace dioph::abi {

// Records the message and returns the status.
dioph_status fail(dioph_context &context, dioph_status status, std::string_view message) noexcept;
// Inside a catch block: the status of the exception being handled.
dioph_status status_of_exception(dioph_context &context) noexcept;

// Runs `body`, which returns nothing or a status. For calls that do little work and use no floating point.
template <class Body>
dioph_status guarded(dioph_context *context, Body body) noexcept {
    if (context == nullptr) return DIOPH_ERROR_ARGUMENT;
    try {
        if constexpr (std::is_void_v<decltype(body())>) {
            body();
            return DIOPH_OK;
        } else {
            return body();
        }
    } catch (...) {
        return status_of_exception(*context);
    }
}

// The same, for little work in floating point.
template <class Body>
dioph_status guarded_float(dioph_context *context, Body body) noexcept {
    const EnvironmentScope standard;
    return guarded(context, body);
}

// For its lifetime the context is busy, with a fresh budget, in the standard floating-point environment.
class Computation {
  public:
    explicit Computation(dioph_context &context);
    ~Computation();
    Computation(const Computation &) = delete;
    Computation &operator=(const Computation &) = delete;

  private:
    EnvironmentScope standard_;
    dioph_context &context_;
};

// Runs `body(budget)` under the context's limits.
template <class Body>
dioph_status computed(dioph_context *context, Body body) noexcept {
    return guarded(context, [&] {
        const Computation computation(*context);
        return body(context->budget);
    });
}

} // namespace dioph::abi
