#include "abi/boundary.hpp"

#include <algorithm>
#include <new>

namespace dioph::abi {
namespace {

dioph_status status_of(Fault fault) {
    switch (fault) {
        case Fault::argument:
            return DIOPH_ERROR_ARGUMENT;
        case Fault::syntax:
            return DIOPH_ERROR_SYNTAX;
        case Fault::overflow:
            return DIOPH_ERROR_OVERFLOW;
        case Fault::too_large:
            return DIOPH_ERROR_TOO_LARGE;
        case Fault::file:
            return DIOPH_ERROR_FILE;
        case Fault::internal:
            break;
    }
    return DIOPH_ERROR_INTERNAL;
}

} // namespace

dioph_status fail(dioph_context &context, dioph_status status, std::string_view message) noexcept {
    size_t length = std::min(message.size(), context.message.size() - 1);
    const auto continues_a_character = [](char byte) { return (static_cast<unsigned char>(byte) & 0xC0) == 0x80; };
    while (length > 0 && length < message.size() && continues_a_character(message[length])) --length;
    std::copy_n(message.begin(), length, context.message.begin());
    context.message[length] = '\0';
    return status;
}

dioph_status status_of_exception(dioph_context &context) noexcept {
    try {
        throw;
    } catch (const Error &error) {
        return fail(context, status_of(error.fault()), error.what());
    } catch (const Stopped &stopped) {
        return fail(context, DIOPH_STOPPED, stopped.reason);
    } catch (const std::bad_alloc &) {
        return fail(context, DIOPH_ERROR_MEMORY, "out of memory");
    } catch (const std::length_error &) {
        return fail(context, DIOPH_ERROR_MEMORY, "out of memory");
    } catch (const std::exception &error) {
        return fail(context, DIOPH_ERROR_INTERNAL, error.what());
    } catch (...) {
        return fail(context, DIOPH_ERROR_INTERNAL, "an unknown exception, perhaps from a callback");
    }
}

Computation::Computation(dioph_context &context) : context_(context) {
    if (context.host != nullptr) throw Error(Fault::argument, "the context is busy with another computation");
    const WorkLimits limits{context.time_limit, static_cast<uint64_t>(context.options[DIOPH_OPTION_WORK_LIMIT]),
                            static_cast<uint64_t>(context.options[DIOPH_OPTION_NODE_LIMIT]), &context.cancel};
    context.budget = Budget(limits, context.sizes());
    context.budget.on_progress = [&context] {
        if (context.progress == nullptr) return;
        const EnvironmentScope host(*context.host);
        if (context.progress(context.progress_user, &context) != 0) context.budget.stop("stopped by the callback");
    };
    context.host = &standard_.previous();
}

Computation::~Computation() {
    context_.seconds = context_.budget.seconds();
    context_.host = nullptr;
}

} // namespace dioph::abi
