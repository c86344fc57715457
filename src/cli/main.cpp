#include "cli/command.hpp"

int main(int argc, char **argv) {
    using namespace dioph::cli;
    const std::vector<Command> commands{
        {"solve", "Solve an LP or MPS model exactly, or list or count its solutions", solve_command},
        {"check", "Test a solution file against a model exactly", check_command},
        {"convert", "Write a model as LP or MPS", convert_command},
        {"compress", "Replace weights by short integers that compare in the same way", compress_command},
        {"verify", "Prove that two lists of weights compare in the same way, or show where not", verify_command},
        {"shrink", "Rewrite a model with short numbers and the same solutions", shrink_command},
        {"approximate", "Approximate numbers by fractions with one denominator", approximate_command},
        {"decompose", "Write a vector as a sum of short integer vectors of falling scale", decompose_command},
    };
    return run_program("dioph", commands, argc, argv);
}
