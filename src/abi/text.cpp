// Single numbers as text.
#include "formats/text.hpp"

#include "abi/arguments.hpp"
#include "abi/boundary.hpp"
#include "formats/encoding.hpp"
#include "formats/number.hpp"

using namespace dioph;
using namespace dioph::abi;

dioph_status dioph_vector_set_text(dioph_context *context, dioph_vector *vector, int64_t index, const char *text) {
    return guarded_float(context, [&] {
        RationalVector &values = required(vector, "vector").values;
        Rational &entry = values[read_index(index, values.size(), "index")];
        const std::string_view typed = &required(text, "text");
        auto value = formats::parse_number(typed, context->sizes());
        if (!value) value = formats::parse_number(formats::trimmed(formats::plain_text(typed)), context->sizes());
        if (!value) {
            throw Error(Fault::syntax,
                        "expected a number such as -12, 0.1, 2.5e-3 or 22/7, found " + formats::quote(typed));
        }
        entry.swap(*value);
    });
}

dioph_status dioph_vector_get_text(dioph_context *context, const dioph_vector *vector, int64_t index, int32_t base,
                                   dioph_buffer *text) {
    return guarded_float(context, [&] {
        const RationalVector &values = required(vector, "vector").values;
        const Rational &entry = values[read_index(index, values.size(), "index")];
        if (base != 10 && base != 16) refuse("base must be 10 or 16");
        required(text, "text");
        text->bytes = formats::fraction_text(entry, base);
    });
}
