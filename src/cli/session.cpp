#include "cli/session.hpp"

#include <algorithm>

#include "cli/output.hpp"

namespace dioph::cli {

Session::Session() {
    if (dioph_context_new(context_.out()) != DIOPH_OK) throw std::bad_alloc();
    check(dioph_buffer_new(context_, scratch_.out()));
}

void Session::check(dioph_status status) const {
    if (status == DIOPH_OK) return;
    std::string message = dioph_context_message(context_);
    if (const size_t limit = message.rfind("max-"); status == DIOPH_ERROR_TOO_LARGE && limit != std::string::npos) {
        message += " (--" + message.substr(limit, message.find(' ', limit) - limit) + " raises it)";
    }
    if (status == DIOPH_STOPPED || status == DIOPH_WEAKER) throw Failure(stopped, message);
    throw Failure(status == DIOPH_ERROR_INTERNAL || status == DIOPH_ERROR_MEMORY ? internal_fault : bad_input, message);
}

int64_t Session::get(int32_t option) const {
    int64_t value = 0;
    check(dioph_context_get_option(context_, option, &value));
    return value;
}

double Session::time_left() const {
    const std::chrono::duration<double> used = std::chrono::steady_clock::now() - start_;
    return std::max(0.0, time_limit - used.count());
}

void Session::start_work() const {
    check(dioph_context_set_time_limit(context_, time_left()));
    set(DIOPH_OPTION_WORK_LIMIT, work_limit);
}

void Session::print_notes(const char *label) const {
    if (quiet) return;
    for (std::string_view notes = dioph_context_notes(context_); !notes.empty();) {
        const std::string_view line = notes.substr(0, notes.find('\n'));
        print_message(std::string(label) + ": " + std::string(line));
        notes.remove_prefix(std::min(line.size() + 1, notes.size()));
    }
}

Vector Session::vector(int64_t size) const {
    Vector made;
    check(dioph_vector_new(context_, size, made.out()));
    return made;
}

Vector Session::number(const std::string &text, const std::string &what) const {
    Vector made = vector(1);
    try {
        check(dioph_vector_set_text(context_, made, 0, text.c_str()));
    } catch (const Failure &failure) {
        throw Failure(failure.code(), what + ": " + failure.what());
    }
    return made;
}

mpq_srcptr Session::entry(const dioph_vector *vector, int64_t index) const {
    mpq_srcptr value = nullptr;
    check(dioph_vector_get_mpq(context_, vector, index, &value));
    return value;
}

std::string Session::text(const dioph_vector *vector, int64_t index) const {
    check(dioph_vector_get_text(context_, vector, index, 10, scratch_));
    return dioph_buffer_data(scratch_);
}

Texts Session::texts(const dioph_vector *vector) const {
    Texts all;
    for (int64_t i = 0; i < dioph_vector_size(vector); ++i) all.push_back(text(vector, i));
    return all;
}

Texts Session::variable_names(const dioph_model *model) const {
    Texts names;
    for (int64_t j = 0; j < dioph_model_variable_count(model); ++j) {
        const char *name = nullptr;
        check(dioph_model_get_variable(context_, model, j, &name, nullptr, nullptr, nullptr));
        names.emplace_back(name);
    }
    return names;
}

} // namespace dioph::cli
