#include <algorithm>
#include <cstring>

#include "cli/command.hpp"
#include "cli/output.hpp"
#include "cli/parse.hpp"
#include "cli/signals.hpp"

namespace dioph::cli {
namespace {

std::string overview(const std::string &program, const std::vector<Command> &commands) {
    std::string text = "Exact integer optimisation by lattices\nUsage: " + program + " COMMAND [OPTIONS] FILE\n\n";
    for (const Command &command : commands) {
        text += std::string("  ") + command.name + std::string(14 - std::strlen(command.name), ' ') + command.summary +
                '\n';
    }
    return text + "\n'" + program +
           " COMMAND --help' lists the options. A file may be gzipped, or - for standard input.\n" +
           "Exit codes: 0 answered, 1 internal fault, 2 bad input or usage, 3 stopped by a limit or Ctrl-C.\n";
}

ExitCode run_command(const std::string &program, const Command &command, const Texts &arguments) {
    Session session;
    Options options;
    const Action action = command.declare(options, session);
    add_common_options(options, session);
    if (!parse_arguments(program + " " + command.name, command.summary, options, arguments)) return answered;
    const CancelOnSignal cancel(session);
    return action();
}

// The first word that names a subcommand is the subcommand, so options may stand on either side of it.
ExitCode dispatch(const std::string &program, const std::vector<Command> &commands, Texts arguments) {
    for (auto word = arguments.begin(); word != arguments.end(); ++word) {
        for (const Command &command : commands) {
            if (*word != command.name) continue;
            if (arguments.front() == "help") arguments.front() = "--help";
            arguments.erase(word);
            return run_command(program, command, arguments);
        }
    }
    if (arguments.empty()) throw Failure(bad_input, "expected a command\n\n" + overview(program, commands));
    const std::string &first = arguments.front();
    if (first == "--version") {
        print(program + " " + dioph_version() + "\n");
    } else if (first == "--help" || first == "-h" || first == "help") {
        print(overview(program, commands));
    } else {
        throw Failure(bad_input, "expected a command such as '" + std::string(commands.front().name) + "', found '" +
                                     first + "'; see '" + program + " --help'");
    }
    return answered;
}

} // namespace

ExitCode run_program(const char *program, const std::vector<Command> &commands, int argc, char **argv) {
    try {
        return dispatch(program, commands, Texts(argv + std::min(argc, 1), argv + argc));
    } catch (const Failure &failure) {
        print_message(failure.what());
        return failure.code();
    } catch (const std::bad_alloc &) {
        print_message("out of memory");
    } catch (const std::exception &error) {
        print_message(std::string("internal fault: ") + error.what());
    }
    return internal_fault;
}

} // namespace dioph::cli
