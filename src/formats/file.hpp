// Whole files.
#pragma once

#include <string>
#include <string_view>

#include "numbers/budget.hpp"

namespace dioph::formats {

std::string read_file(const std::string &path, Budget &budget);

// Writes a new file beside the target and then renames it, so the target is always the old file or the new one.
// It keeps the old file's permissions and follows a symbolic link. A device or a pipe is written directly.
void write_file(const std::string &path, std::string_view bytes);

} // namespace dioph::formats
