#pragma once

#include <dioph.h>

namespace dioph::cli {

// For its lifetime SIGINT and SIGTERM cancel the context's computation and interrupt a blocked read.
class CancelOnSignal {
  public:
    explicit CancelOnSignal(dioph_context *context);
    ~CancelOnSignal();
    CancelOnSignal(const CancelOnSignal &) = delete;
    CancelOnSignal &operator=(const CancelOnSignal &) = delete;
};

// Whether either signal has come.
bool interrupted();

} // namespace dioph::cli
