// Owners for the library's handles, and its statuses as exceptions.
#pragma once

#include <dioph.h>

#include <memory>
#include <stdexcept>

#include "common/numbers.hpp"

namespace applications {

template <auto release>
struct Release {
    template <class Handle>
    void operator()(Handle *handle) const {
        release(handle);
    }
};
using ContextHandle = std::unique_ptr<dioph_context, Release<dioph_context_free>>;
using VectorHandle = std::unique_ptr<dioph_vector, Release<dioph_vector_free>>;
using GuaranteeHandle = std::unique_ptr<dioph_guarantee, Release<dioph_guarantee_free>>;

inline void require_ok(const ContextHandle &context, dioph_status status) {
    if (status != DIOPH_OK) throw std::runtime_error(dioph_context_message(context.get()));
}

inline ContextHandle new_context() {
    dioph_context *context = nullptr;
    const dioph_status status = dioph_context_new(&context);
    if (status != DIOPH_OK) throw std::runtime_error(dioph_status_text(status));
    return ContextHandle(context);
}

inline VectorHandle new_vector(const ContextHandle &context, const RationalVector &values) {
    dioph_vector *vector = nullptr;
    require_ok(context, dioph_vector_new(context.get(), values.size(), &vector));
    VectorHandle owner(vector);
    for (size_t i = 0; i < values.size(); ++i) {
        require_ok(context, dioph_vector_set_mpq(context.get(), vector, i, values[i].get_mpq_t()));
    }
    return owner;
}

inline RationalVector entries_of(const ContextHandle &context, const VectorHandle &vector) {
    RationalVector values(dioph_vector_size(vector.get()));
    for (size_t i = 0; i < values.size(); ++i) {
        mpq_srcptr entry = nullptr;
        require_ok(context, dioph_vector_get_mpq(context.get(), vector.get(), i, &entry));
        values[i] = Rational(entry);
    }
    return values;
}

} // namespace applications
