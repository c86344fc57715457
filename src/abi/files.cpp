// Models and lists of numbers, to and from files.
#include "abi/arguments.hpp"
#include "abi/boundary.hpp"
#include "formats/file.hpp"
#include "formats/read.hpp"
#include "formats/write.hpp"

using namespace dioph;
using namespace dioph::abi;

namespace {

Format read_format(int32_t format) {
    return static_cast<Format>(read_constant(format, DIOPH_FORMAT_FIXED_MPS, "format"));
}

ReadOptions reading_options(const dioph_context &context, const char *source, int32_t format) {
    ReadOptions options;
    if (source != nullptr) options.name = source;
    options.format = read_format(format);
    options.comma = static_cast<Comma>(context.options[DIOPH_OPTION_COMMA]);
    options.literal_infinity = context.options[DIOPH_OPTION_LITERAL_INFINITY] != 0;
    return options;
}

} // namespace

dioph_status dioph_vector_read(dioph_context *context, dioph_vector *vector, const char *bytes, int64_t size,
                               const char *source) {
    return computed(context, [&](Budget &budget) {
        required(vector, "vector");
        vector->values =
            read_numbers(read_bytes(bytes, size), budget, reading_options(*context, source, DIOPH_FORMAT_DETECT));
    });
}

dioph_status dioph_buffer_write_file(dioph_context *context, const dioph_buffer *buffer, const char *path) {
    return guarded(context, [&] { formats::write_file(&required(path, "path"), required(buffer, "buffer").bytes); });
}

dioph_status dioph_model_read(dioph_context *context, const char *bytes, int64_t size, int32_t format,
                              const char *source, dioph_model **model) {
    return computed(context, [&](Budget &budget) {
        required(model, "model");
        *model =
            new dioph_model{read_model(read_bytes(bytes, size), budget, reading_options(*context, source, format))};
    });
}

dioph_status dioph_model_read_file(dioph_context *context, const char *path, int32_t format, dioph_model **model) {
    return computed(context, [&](Budget &budget) {
        required(model, "model");
        *model =
            new dioph_model{read_model_file(&required(path, "path"), budget, reading_options(*context, path, format))};
    });
}

dioph_status dioph_model_write(dioph_context *context, const dioph_model *model, int32_t format, dioph_buffer *text) {
    return computed(context, [&](Budget &budget) {
        required(text, "text");
        text->bytes = write_model(required(model, "model").model, read_format(format), budget);
    });
}
