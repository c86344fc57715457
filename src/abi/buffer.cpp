#include "abi/arguments.hpp"
#include "abi/boundary.hpp"

using namespace dioph::abi;

dioph_status dioph_buffer_new(dioph_context *context, dioph_buffer **buffer) {
    return guarded(context, [&] {
        required(buffer, "buffer");
        *buffer = new dioph_buffer;
    });
}

void dioph_buffer_free(dioph_buffer *buffer) { delete buffer; }

const char *dioph_buffer_data(const dioph_buffer *buffer) { return buffer == nullptr ? "" : buffer->bytes.c_str(); }

int64_t dioph_buffer_size(const dioph_buffer *buffer) {
    return buffer == nullptr ? 0 : static_cast<int64_t>(buffer->bytes.size());
}
