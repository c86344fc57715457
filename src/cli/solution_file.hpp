// Reading solution files: a name and a value on each line, or JSON (docs/command.md).
#pragma once

#include "cli/session.hpp"

namespace dioph::cli {

// The point that the bytes of a solution file give to variables with these names. One that is left out is 0.
Vector parse_solution(const Session &session, const Texts &names, const std::string &bytes, const std::string &source);

} // namespace dioph::cli
