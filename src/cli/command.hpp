// Subcommands. Each has a file of its own, and a line in main.cpp.
#pragma once

#include "cli/options.hpp"

namespace dioph::cli {

// Adds the subcommand's options, and returns what to do once they are parsed.
using Action = std::function<ExitCode()>;
using Declare = Action(Options &options, Session &session);

struct Command {
    const char *name;
    const char *summary;
    Declare *declare;
};

Declare solve_command, check_command, convert_command, approximate_command, decompose_command, compress_command;
Declare verify_command, shrink_command;

// All of main(): parses the arguments, runs the subcommand and reports a failure.
ExitCode run_program(const char *program, const std::vector<Command> &commands, int argc, char **argv);

} // namespace dioph::cli
