#include "cli/input.hpp"

#include <fcntl.h>
#include <unistd.h>
#include <zlib.h>

#include <array>
#include <cerrno>
#include <cstring>
#include <memory>

#include "cli/signals.hpp"

namespace dioph::cli {
namespace {

// zlib passes bytes that are not gzip through as they are.
std::unique_ptr<gzFile_s, int (*)(gzFile)> open_input(const std::string &path) {
    const int descriptor = path == "-" ? dup(STDIN_FILENO) : open(path.c_str(), O_RDONLY);
    if (interrupted()) throw Failure(stopped, "cancelled");
    if (descriptor < 0) throw Failure(bad_input, "cannot read " + input_name(path) + ": " + std::strerror(errno));
    gzFile file = gzdopen(descriptor, "rb");
    if (file == nullptr) throw std::bad_alloc();
    return {file, gzclose};
}

void require_intact(gzFile file, const std::string &name) {
    const int cause = errno;
    int code = Z_OK;
    gzerror(file, &code);
    if (interrupted()) throw Failure(stopped, "cancelled");
    if (code == Z_OK) return;
    if (code == Z_MEM_ERROR) throw std::bad_alloc();
    const char *why = code == Z_ERRNO       ? std::strerror(cause)
                      : code == Z_BUF_ERROR ? "the gzip data is cut off"
                                            : "the gzip data is damaged";
    throw Failure(bad_input, "cannot read " + name + ": " + why);
}

} // namespace

std::string input_name(const std::string &path) { return path == "-" ? "standard input" : path; }

std::string read_input(const Session &session, const std::string &path) {
    const auto file = open_input(path);
    const int64_t most = session.get(DIOPH_OPTION_MAX_INPUT_BYTES);
    std::string bytes;
    std::array<char, 16384> block;
    for (;;) {
        const int count = gzread(file.get(), block.data(), block.size());
        require_intact(file.get(), input_name(path));
        if (count <= 0) return bytes;
        if (static_cast<int64_t>(bytes.size()) + count > most) {
            throw Failure(bad_input, input_name(path) + ": the file is too long" +
                                         (gzdirect(file.get()) != 0 ? "" : " once unpacked") + ": max-input-bytes is " +
                                         std::to_string(most) + " (--max-input-bytes raises it)");
        }
        bytes.append(block.data(), count);
    }
}

Vector read_numbers(const Session &session, const std::string &path) {
    const std::string bytes = read_input(session, path);
    Vector numbers = session.vector();
    session.check(dioph_vector_read(session, numbers, bytes.data(), std::ssize(bytes), input_name(path).c_str()));
    session.print_notes("warning");
    return numbers;
}

Model read_model(const Session &session, const ModelFile &file) {
    return parse_model(session, file, read_input(session, file.path));
}

Model parse_model(const Session &session, const ModelFile &file, const std::string &bytes) {
    Model model;
    session.check(dioph_model_read(session, bytes.data(), std::ssize(bytes), file.format, input_name(file.path).c_str(),
                                   model.out()));
    session.print_notes("warning");
    return model;
}

void add_model_options(Options &options, Session &session, ModelFile &file) {
    options.push_back(text_option("MODEL", "", "An LP or MPS file", file.path));
    options.push_back(choice_option("--format", {"detect", "lp", "mps", "fixed-mps"}, "The format of MODEL",
                                    [&file](int32_t format) { file.format = format; }));
    options.push_back({"--literal-infinity", "", "Read a bound such as 1e30 as that number",
                       [&session](const std::string &) { session.set(DIOPH_OPTION_LITERAL_INFINITY, 1); }});
}

} // namespace dioph::cli
