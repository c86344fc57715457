// The library as the command uses it: one context, owned handles, and statuses turned into exceptions.
#pragma once

#include <dioph.h>

#include <chrono>
#include <limits>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

namespace dioph::cli {

enum ExitCode { answered = 0, internal_fault = 1, bad_input = 2, stopped = 3 };

class Failure : public std::runtime_error {
  public:
    Failure(ExitCode code, const std::string &message) : std::runtime_error(message), code_(code) {}
    ExitCode code() const { return code_; }

  private:
    ExitCode code_;
};

// Converts to the handle for input; out() is for the call that makes it.
template <class T, void (*release)(T *)>
class Handle {
  public:
    Handle() = default;
    Handle(Handle &&other) noexcept : pointer_(std::exchange(other.pointer_, nullptr)) {}
    Handle &operator=(Handle &&other) noexcept {
        std::swap(pointer_, other.pointer_);
        return *this;
    }
    ~Handle() { release(pointer_); }
    operator T *() const { return pointer_; }
    T **out() {
        release(std::exchange(pointer_, nullptr));
        return &pointer_;
    }

  private:
    T *pointer_ = nullptr;
};

using Vector = Handle<dioph_vector, dioph_vector_free>;
using Buffer = Handle<dioph_buffer, dioph_buffer_free>;
using Model = Handle<dioph_model, dioph_model_free>;
using Result = Handle<dioph_result, dioph_result_free>;
using Guarantee = Handle<dioph_guarantee, dioph_guarantee_free>;
using Texts = std::vector<std::string>;

class Session {
  public:
    Session();
    operator dioph_context *() const { return context_; }

    // Throws the Failure for a status other than DIOPH_OK.
    void check(dioph_status status) const;
    void set(int32_t option, int64_t value) const { check(dioph_context_set_option(context_, option, value)); }
    int64_t get(int32_t option) const;
    // Of --time-limit, in seconds.
    double time_left() const;
    // Puts the limits on work in force. Reading comes before this, so that a limit always has a result to print.
    void start_work() const;
    // Prints the library's notes on standard error, each after `label`.
    void print_notes(const char *label) const;

    Vector vector(int64_t size = 0) const;
    // A vector of one entry. `what` names the text in a message.
    Vector number(const std::string &text, const std::string &what) const;
    mpq_srcptr entry(const dioph_vector *vector, int64_t index = 0) const;
    std::string text(const dioph_vector *vector, int64_t index = 0) const;
    // Empty for null.
    Texts texts(const dioph_vector *vector) const;
    Texts variable_names(const dioph_model *model) const;

    bool json = false;
    bool quiet = false;
    double time_limit = std::numeric_limits<double>::infinity(); // from the start of the command
    int64_t work_limit = 0;

  private:
    std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
    Handle<dioph_context, dioph_context_free> context_;
    Buffer scratch_;
};

} // namespace dioph::cli
