// The command's output: results on standard output or in a file, and everything else on standard error.
#pragma once

#include <string_view>

#include "cli/options.hpp"

namespace dioph::cli {

// Unbuffered. A failure, such as a full disk, is thrown.
void print(std::string_view text);
// On standard error, as it is.
void print_aside(std::string_view text);
// On standard error, as a line that starts with the command's name.
void print_message(std::string_view text);
// The text with its control characters as \xNN, for a person's terminal.
std::string printable(std::string_view text);

// Whether the path ends in this extension, in any case, before any ".gz".
bool has_extension(std::string_view path, std::string_view extension);
// Refuses a path that write_output() could not write, so that no long computation is wasted on it.
void require_writable(const std::string &path);
// "-" is standard output, and a name that ends in .gz is packed. A failed or interrupted write leaves an existing
// file whole.
void write_output(const std::string &path, std::string_view bytes);

struct ModelOutput {
    std::string path = "-";
    int32_t format = DIOPH_FORMAT_DETECT; // from the path
};
// -o and --to.
void add_model_output_options(Options &options, ModelOutput &output);
// The format to write. It refuses a path that cannot be written or does not tell the format.
int32_t output_format(const ModelOutput &output);
void write_model(const Session &session, const dioph_model *model, const ModelOutput &output);

} // namespace dioph::cli
