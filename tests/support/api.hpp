// Owning wrappers for tests that go through the public ABI.
#pragma once

#include <dioph.h>

#include <memory>
#include <string>

#include "model/model.hpp"
#include "support/test.hpp"

#define assert_ok(call) assert_int_equal((call), DIOPH_OK)

namespace dioph::test {

// Converts to the handle for input; out() is for the call that makes it.
template <class T, void (*release)(T *)>
class Owned {
  public:
    Owned() = default;
    Owned(Owned &&other) noexcept : handle_(other.handle_) { other.handle_ = nullptr; }
    Owned &operator=(Owned &&other) noexcept {
        std::swap(handle_, other.handle_);
        return *this;
    }
    ~Owned() { release(handle_); }
    operator T *() const { return handle_; }
    T **out() {
        release(handle_);
        handle_ = nullptr;
        return &handle_;
    }

  private:
    T *handle_ = nullptr;
};

struct Context : Owned<dioph_context, dioph_context_free> {
    Context() { assert_ok(dioph_context_new(out())); }
    void set(int32_t option, int64_t value) { assert_ok(dioph_context_set_option(*this, option, value)); }
    int64_t counter(int32_t which) const { return dioph_context_counter(*this, which); }
    std::string message() const { return dioph_context_message(*this); }
    std::string notes() const { return dioph_context_notes(*this); }
};

inline RationalVector values_of(dioph_context *context, const dioph_vector *vector) {
    RationalVector values(dioph_vector_size(vector));
    for (size_t i = 0; i < values.size(); ++i) {
        mpq_srcptr entry = nullptr;
        assert_ok(dioph_vector_get_mpq(context, vector, i, &entry));
        values[i] = Rational(entry);
    }
    return values;
}

inline IntegerVector integers_of(dioph_context *context, const dioph_vector *vector) {
    IntegerVector integers;
    for (const Rational &x : values_of(context, vector)) {
        assert_true(is_integer(x));
        integers.push_back(x.get_num());
    }
    return integers;
}

struct Vector : Owned<dioph_vector, dioph_vector_free> {
    explicit Vector(dioph_context *context, const RationalVector &values = {}) {
        assert_ok(dioph_vector_new(context, values.size(), out()));
        for (size_t i = 0; i < values.size(); ++i) {
            assert_ok(dioph_vector_set_mpq(context, *this, i, values[i].get_mpq_t()));
        }
    }
};

struct Buffer : Owned<dioph_buffer, dioph_buffer_free> {
    explicit Buffer(dioph_context *context) { assert_ok(dioph_buffer_new(context, out())); }
    std::string text() const { return {dioph_buffer_data(*this), static_cast<size_t>(dioph_buffer_size(*this))}; }
};

using ModelHandle = Owned<dioph_model, dioph_model_free>;

inline mpq_srcptr pointer_to(const Bound &bound) { return bound ? bound->get_mpq_t() : nullptr; }

// Builds the model call by call, as a user would.
inline ModelHandle handle_of(dioph_context *context, const Model &model) {
    const auto name = [](const std::string &text) { return text.empty() ? nullptr : text.c_str(); };
    const size_t n = model.variables.size();
    ModelHandle handle;
    assert_ok(dioph_model_new(context, handle.out()));
    for (const Variable &v : model.variables) {
        assert_ok(dioph_model_add_variable(context, handle, name(v.name), v.integer ? DIOPH_INTEGER : DIOPH_CONTINUOUS,
                                           pointer_to(v.lower), pointer_to(v.upper), nullptr));
    }
    for (const Row &row : model.rows) {
        assert_ok(dioph_model_add_row(context, handle, name(row.name), nullptr, Vector(context, dense(row.terms, n)),
                                      pointer_to(row.lower), pointer_to(row.upper), nullptr));
    }
    for (const Objective &o : model.objectives) {
        assert_ok(dioph_model_add_objective(context, handle, o.maximize ? DIOPH_MAXIMIZE : DIOPH_MINIMIZE, nullptr,
                                            Vector(context, dense(o.terms, n)), o.constant.get_mpq_t()));
    }
    return handle;
}

} // namespace dioph::test
