#include <cmath>

#include "abi/arguments.hpp"
#include "abi/boundary.hpp"

using namespace dioph;
using namespace dioph::abi;

namespace {

template <class Vector>
auto &vector_entry(Vector *vector, int64_t index) {
    auto &values = required(vector, "vector").values;
    return values[read_index(index, values.size(), "index")];
}

size_t read_vector_size(const dioph_context &context, int64_t size) {
    require_room(context.sizes(), static_cast<double>(read_size(size, "size")), 0, "the vector");
    return static_cast<size_t>(size);
}

Rational exact_value(double value) {
    if (!std::isfinite(value)) refuse(std::isnan(value) ? "a value is NaN" : "a value is infinite");
    return value;
}

Rational exact_value(int64_t value) {
    const uint64_t magnitude = value < 0 ? -static_cast<uint64_t>(value) : static_cast<uint64_t>(value);
    Rational number;
    mpz_import(number.get_num_mpz_t(), 1, 1, sizeof magnitude, 0, 0, &magnitude);
    if (value < 0) number = -number;
    return number;
}

template <class Number>
dioph_status assign_vector(dioph_context *context, dioph_vector *vector, const Number *values, int64_t size) {
    return guarded_float(context, [&] {
        required(vector, "vector");
        if (size > 0) required(values, "values");
        RationalVector exact(read_vector_size(*context, size));
        for (size_t i = 0; i < exact.size(); ++i) exact[i] = exact_value(values[i]);
        vector->values = std::move(exact);
    });
}

} // namespace

dioph_status dioph_vector_new(dioph_context *context, int64_t size, dioph_vector **vector) {
    return guarded_float(context, [&] {
        required(vector, "vector");
        *vector = new dioph_vector{RationalVector(read_vector_size(*context, size))};
    });
}

void dioph_vector_free(dioph_vector *vector) { delete vector; }

int64_t dioph_vector_size(const dioph_vector *vector) {
    return vector == nullptr ? 0 : static_cast<int64_t>(vector->values.size());
}

dioph_status dioph_vector_resize(dioph_context *context, dioph_vector *vector, int64_t size) {
    return guarded_float(context, [&] { required(vector, "vector").values.resize(read_vector_size(*context, size)); });
}

dioph_status dioph_vector_set_mpq(dioph_context *context, dioph_vector *vector, int64_t index, mpq_srcptr value) {
    return guarded(context, [&] { vector_entry(vector, index) = read_rational(value, "value"); });
}

dioph_status dioph_vector_set_mpz(dioph_context *context, dioph_vector *vector, int64_t index, mpz_srcptr value) {
    return guarded(context, [&] { vector_entry(vector, index) = Integer(&required(value, "value")); });
}

dioph_status dioph_vector_set_int64(dioph_context *context, dioph_vector *vector, int64_t index, int64_t value) {
    return guarded(context, [&] { vector_entry(vector, index) = exact_value(value); });
}

dioph_status dioph_vector_set_double(dioph_context *context, dioph_vector *vector, int64_t index, double value) {
    return guarded_float(context, [&] { vector_entry(vector, index) = exact_value(value); });
}

dioph_status dioph_vector_assign_int64(dioph_context *context, dioph_vector *vector, const int64_t *values,
                                       int64_t size) {
    return assign_vector(context, vector, values, size);
}

dioph_status dioph_vector_assign_double(dioph_context *context, dioph_vector *vector, const double *values,
                                        int64_t size) {
    return assign_vector(context, vector, values, size);
}

dioph_status dioph_vector_get_mpq(dioph_context *context, const dioph_vector *vector, int64_t index,
                                  mpq_srcptr *value) {
    return guarded(context, [&] { required(value, "value") = vector_entry(vector, index).get_mpq_t(); });
}

dioph_status dioph_vector_get_int64(dioph_context *context, const dioph_vector *vector, int64_t index, int64_t *value) {
    return guarded(context, [&] {
        required(value, "value");
        const Rational &entry = vector_entry(vector, index);
        const auto does_not_fit = [&](const char *why) {
            return Error(Fault::overflow, "entry " + std::to_string(index) + why);
        };
        if (!is_integer(entry)) throw does_not_fit(" is not an integer");
        uint64_t magnitude = 0;
        if (bits(entry) <= 64) mpz_export(&magnitude, nullptr, 1, sizeof magnitude, 0, 0, entry.get_num_mpz_t());
        const uint64_t most = (uint64_t{1} << 63) - (sgn(entry) < 0 ? 0 : 1);
        if (bits(entry) > 64 || magnitude > most) throw does_not_fit(" does not fit 64 bits");
        *value = static_cast<int64_t>(sgn(entry) < 0 ? -magnitude : magnitude);
    });
}

dioph_status dioph_vector_get_double(dioph_context *context, const dioph_vector *vector, int64_t index, double *value) {
    return guarded_float(context, [&] {
        required(value, "value");
        const double nearest = to_double(vector_entry(vector, index));
        if (std::isinf(nearest))
            throw Error(Fault::overflow, "entry " + std::to_string(index) + " does not fit a double");
        *value = nearest;
    });
}
