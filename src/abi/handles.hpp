// What the common handles of dioph.h hold.
#pragma once

#include <dioph.h>

#include <array>
#include <atomic>
#include <limits>
#include <string>

#include "model/model.hpp"
#include "numbers/budget.hpp"
#include "numbers/environment.hpp"

struct dioph_context {
    dioph_context();

    std::array<char, 1024> message{}; // fixed, so that reporting a failed allocation needs none
    std::array<int64_t, DIOPH_OPTION_MAX_OBJECT_BYTES + 1> options{};
    double time_limit = std::numeric_limits<double>::infinity();
    std::atomic<bool> cancel = false;
    dioph_progress_callback progress = nullptr;
    void *progress_user = nullptr;

    // Of the running computation, or the last one.
    dioph::Budget budget;
    double seconds = 0;
    // The caller's floating-point state while a computation runs, and otherwise null.
    const dioph::FloatEnvironment *host = nullptr;

    dioph::SizeLimits sizes() const;
};

struct dioph_vector {
    dioph::RationalVector values;
};

struct dioph_buffer {
    std::string bytes;
};

struct dioph_model {
    dioph::Model model;
};
