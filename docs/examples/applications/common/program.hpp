// What the three commands share: arguments, exit codes and printing.
#pragma once

#include <string>

#include "common/compress.hpp"
#include "common/input.hpp"

namespace applications {

struct Program {
    const char *name;
    const char *description; // for --help
    void (*solve)(Input &input, Compression compression);
};

// Exit codes: 0 answered, 1 internal fault, 2 bad input or usage.
int run(const Program &program, int argc, char **argv);

// An answer whose certificate fails is a fault, and is never printed.
void require_certified(bool certified);

// "{1, 4, 5}": as in the files, members are numbered from 1.
std::string set_text(const Subset &set);
void print_effort(const Effort &effort, const char *steps_name);

} // namespace applications
