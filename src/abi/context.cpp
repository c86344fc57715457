#include <cmath>
#include <new>

#include "abi/arguments.hpp"
#include "abi/boundary.hpp"

using namespace dioph;
using namespace dioph::abi;

namespace {

struct OptionRange {
    const char *name;
    int64_t least, most, initial;
};

constexpr int64_t no_ceiling = std::numeric_limits<int64_t>::max();
constexpr SizeLimits default_sizes;
// In the order of the DIOPH_OPTION_ constants.
constexpr std::array<OptionRange, DIOPH_OPTION_MAX_OBJECT_BYTES + 1> option_ranges{{
    {"method", 0, DIOPH_METHOD_LENSTRA, DIOPH_METHOD_AUTO},
    {"threads", 0, 1024, 1},
    {"work-limit", 0, no_ceiling, 0},
    {"node-limit", 0, no_ceiling, 0},
    {"solution-limit", 0, no_ceiling, 0},
    {"force-shortening", 0, 1, 0},
    {"literal-infinity", 0, 1, 0},
    {"comma", 0, DIOPH_COMMA_THOUSANDS, DIOPH_COMMA_DETECT},
    {"max-digits", 1, no_ceiling, default_sizes.digits},
    {"max-exponent", 1, no_ceiling, default_sizes.exponent},
    {"max-variables", 1, no_ceiling, default_sizes.variables},
    {"max-rows", 1, no_ceiling, default_sizes.rows},
    {"max-line-bytes", 1, no_ceiling, default_sizes.line_bytes},
    {"max-input-bytes", 1, no_ceiling, default_sizes.input_bytes},
    {"max-object-bytes", 1, no_ceiling, default_sizes.object_bytes},
}};

} // namespace

dioph_context::dioph_context() {
    for (size_t i = 0; i < options.size(); ++i) options[i] = option_ranges[i].initial;
}

SizeLimits dioph_context::sizes() const {
    return {options[DIOPH_OPTION_MAX_DIGITS],      options[DIOPH_OPTION_MAX_EXPONENT],
            options[DIOPH_OPTION_MAX_VARIABLES],   options[DIOPH_OPTION_MAX_ROWS],
            options[DIOPH_OPTION_MAX_LINE_BYTES],  options[DIOPH_OPTION_MAX_INPUT_BYTES],
            options[DIOPH_OPTION_MAX_OBJECT_BYTES]};
}

#define DIOPH_JOIN_VERSION(major, minor, patch) #major "." #minor "." #patch
#define DIOPH_VERSION_TEXT(major, minor, patch) DIOPH_JOIN_VERSION(major, minor, patch)

const char *dioph_version() {
    return DIOPH_VERSION_TEXT(DIOPH_VERSION_MAJOR, DIOPH_VERSION_MINOR, DIOPH_VERSION_PATCH);
}

const char *dioph_status_text(dioph_status status) {
    static constexpr std::array<const char *, DIOPH_WEAKER + 1> texts{
        "success",
        "bad argument",
        "syntax error",
        "the value does not fit",
        "past a size limit",
        "out of memory",
        "file error",
        "internal fault",
        "stopped by a limit or a cancel",
        "the guarantee was not reached",
    };
    return status >= 0 && status <= DIOPH_WEAKER ? texts[status] : "unknown status";
}

dioph_status dioph_context_new(dioph_context **context) {
    if (context == nullptr) return DIOPH_ERROR_ARGUMENT;
    auto *made = new (std::nothrow) dioph_context;
    if (made == nullptr) return DIOPH_ERROR_MEMORY;
    *context = made;
    return DIOPH_OK;
}

void dioph_context_free(dioph_context *context) { delete context; }

const char *dioph_context_message(const dioph_context *context) {
    return context == nullptr ? "context is NULL" : context->message.data();
}

const char *dioph_context_notes(const dioph_context *context) {
    return context == nullptr ? "" : context->budget.notes.c_str();
}

dioph_status dioph_context_set_option(dioph_context *context, int32_t option, int64_t value) {
    return guarded(context, [&] {
        const OptionRange &range = option_ranges[read_constant(option, option_ranges.size() - 1, "option")];
        if (value < range.least) refuse(std::string(range.name) + " must be at least " + std::to_string(range.least));
        if (value > range.most) refuse(std::string(range.name) + " must be at most " + std::to_string(range.most));
        context->options[option] = value;
    });
}

dioph_status dioph_context_get_option(dioph_context *context, int32_t option, int64_t *value) {
    return guarded(context, [&] {
        required(value, "value") = context->options[read_constant(option, option_ranges.size() - 1, "option")];
    });
}

dioph_status dioph_context_set_time_limit(dioph_context *context, double seconds) {
    return guarded_float(context, [&] {
        if (std::isnan(seconds) || seconds < 0) refuse("the time limit must be a number of seconds, at least 0");
        context->time_limit = seconds;
    });
}

void dioph_context_cancel(dioph_context *context) {
    static_assert(std::atomic<bool>::is_always_lock_free, "a signal handler may set the flag");
    if (context != nullptr) context->cancel = true;
}

void dioph_context_clear_cancel(dioph_context *context) {
    if (context != nullptr) context->cancel = false;
}

dioph_status dioph_context_set_progress(dioph_context *context, dioph_progress_callback callback, void *user) {
    return guarded(context, [&] {
        context->progress = callback;
        context->progress_user = user;
    });
}

int64_t dioph_context_counter(const dioph_context *context, int32_t counter) {
    if (context == nullptr || counter < 0 || counter > DIOPH_COUNTER_WORK) return -1;
    const Counters &c = context->budget.counters;
    return static_cast<int64_t>(
        std::array{c.nodes, c.peak_bits, c.shortened, c.reduction_steps, c.pivots, c.work}[counter]);
}

double dioph_context_estimate(const dioph_context *context, int32_t estimate) {
    if (context == nullptr || estimate < 0 || estimate > DIOPH_ESTIMATE_BOUND) return std::nan("");
    const EnvironmentScope standard;
    const Estimates &e = context->budget.estimates;
    const double seconds = context->host != nullptr ? context->budget.seconds() : context->seconds;
    return std::array{seconds, e.share_done, e.objective, e.bound}[estimate];
}
