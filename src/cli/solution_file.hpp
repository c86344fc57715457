// Solution files: a name and a value on each line, or JSON (docs/command.md).
#pragma once

#include "cli/report.hpp"

namespace dioph::cli {

// JSON if the name ends in .json. The report must have a point.
void write_solution(const std::string &path, const Report &report);

// The point that the bytes of a solution file give to variables with these names. One that is left out is 0.
Vector parse_solution(const Session &session, const Texts &names, const std::string &bytes, const std::string &source);

} // namespace dioph::cli
