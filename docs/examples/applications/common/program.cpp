#include "common/program.hpp"

#include <iostream>

namespace applications {
namespace {

void run_with(const Program &program, const std::vector<std::string> &arguments) {
    const std::string usage = std::string("usage: ") + program.name + " [--no-compress] FILE";
    Compression compression = Compression::on;
    std::vector<std::string> paths;
    for (const std::string &argument : arguments) {
        if (argument == "--help" || argument == "-h") {
            std::cout << usage << "\n\n" << program.description;
            std::cout << "\nFILE may be - for standard input. --no-compress runs on the weights as they are.\n";
            return;
        }
        if (argument == "--no-compress") {
            compression = Compression::off;
        } else if (argument.size() > 1 && argument[0] == '-') {
            throw BadInput("unknown option " + quoted_word(argument) + "\n" + usage);
        } else {
            paths.push_back(argument);
        }
    }
    if (paths.size() != 1) throw BadInput("expected one file\n" + usage);
    Input input(paths[0], read_text(paths[0]));
    program.solve(input, compression);
}

} // namespace

int run(const Program &program, int argc, char **argv) {
    try {
        run_with(program, {argv + 1, argv + argc});
        if (!std::cout.flush()) throw std::runtime_error("the answer could not be written");
        return 0;
    } catch (const std::exception &error) {
        std::cerr << program.name << ": " << error.what() << '\n';
        return dynamic_cast<const BadInput *>(&error) != nullptr ? 2 : 1;
    }
}

void require_certified(bool certified) {
    if (!certified) throw std::logic_error("internal fault: the answer failed its exact check");
}

std::string set_text(const Subset &set) {
    std::string members;
    for (size_t i = 0; i < set.size(); ++i) {
        if (set[i]) members += (members.empty() ? "" : ", ") + std::to_string(i + 1);
    }
    return "{" + members + "}";
}

void print_effort(const Effort &effort, const char *steps_name) {
    std::cout << "bits: " << effort.given_bits << " given, " << effort.working_bits << " used\n";
    std::cout << "steps: " << effort.lattice_steps << " lattice exchanges, " << effort.steps << ' ' << steps_name
              << '\n';
}

} // namespace applications
