// Writing compressed weights.
#pragma once

#include "cli/json.hpp"

namespace dioph::cli {

// The longest numerator or denominator.
size_t longest_bits(const Session &session, const dioph_vector *vector);

// Writes the weights one to a line and then `last_line`, or with --json as members added to `object`. The lengths go to
// standard error.
void write_weights(const Session &session, const std::string &path, const dioph_vector *weights, size_t bits_before,
                   size_t bits_after, JsonObject object = {}, const std::string &last_line = "");

} // namespace dioph::cli
