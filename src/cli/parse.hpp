#pragma once

#include "cli/options.hpp"

namespace dioph::cli {

// Passes each argument to its option. False if they asked for the help, which is then printed.
bool parse_arguments(const std::string &name, const std::string &summary, const Options &options,
                     const Texts &arguments);

} // namespace dioph::cli
