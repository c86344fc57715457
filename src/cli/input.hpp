// The command's input files. A path may be "-", and the content may be gzipped.
#pragma once

#include "cli/options.hpp"

namespace dioph::cli {

// The path as messages give it.
std::string input_name(const std::string &path);
// The unpacked bytes, within max-input-bytes.
std::string read_input(const Session &session, const std::string &path);

// These two print the reader's warnings.
Vector read_numbers(const Session &session, const std::string &path);

struct ModelFile {
    std::string path;
    int32_t format = DIOPH_FORMAT_DETECT;
};
Model read_model(const Session &session, const ModelFile &file);
// The same, given the bytes of the file.
Model parse_model(const Session &session, const ModelFile &file, const std::string &bytes);

// MODEL, --format and --literal-infinity.
void add_model_options(Options &options, Session &session, ModelFile &file);

} // namespace dioph::cli
