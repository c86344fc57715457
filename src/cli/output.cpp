#include "cli/output.hpp"

#include <fcntl.h>
#include <strings.h>
#include <sys/stat.h>
#include <unistd.h>
#include <zlib.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstring>
#include <filesystem>

namespace dioph::cli {
namespace {

[[noreturn]] void refuse_output(const std::string &path, int cause) {
    throw Failure(bad_input, "cannot write " + path + ": " + std::strerror(cause));
}

bool write_all(int descriptor, std::string_view bytes) {
    while (!bytes.empty()) {
        const ssize_t written = write(descriptor, bytes.data(), bytes.size());
        if (written < 0 && errno != EINTR) return false;
        if (written > 0) bytes.remove_prefix(written);
    }
    return true;
}

bool ends_in(std::string_view path, std::string_view ending) {
    return path.size() >= ending.size() &&
           strncasecmp(&path[path.size() - ending.size()], ending.data(), ending.size()) == 0;
}

std::string gzipped(std::string_view bytes) {
    constexpr int gzip_window = 15 + 16, memory_level = 8;
    z_stream stream{};
    if (deflateInit2(&stream, Z_DEFAULT_COMPRESSION, Z_DEFLATED, gzip_window, memory_level, Z_DEFAULT_STRATEGY) !=
        Z_OK) {
        throw std::bad_alloc();
    }
    std::string packed;
    std::array<char, 16384> block;
    for (int status = Z_OK; status == Z_OK;) {
        const std::string_view part = bytes.substr(0, block.size());
        stream.next_in = reinterpret_cast<const Bytef *>(part.data());
        stream.avail_in = part.size();
        stream.next_out = reinterpret_cast<Bytef *>(block.data());
        stream.avail_out = block.size();
        status = deflate(&stream, part.size() == bytes.size() ? Z_FINISH : Z_NO_FLUSH);
        bytes.remove_prefix(part.size() - stream.avail_in);
        packed.append(block.data(), block.size() - stream.avail_out);
    }
    if (deflateEnd(&stream) != Z_OK) throw Failure(internal_fault, "internal fault: zlib did not finish");
    return packed;
}

// The file that the path names, past any symbolic links.
std::filesystem::path real_target(std::filesystem::path path) {
    constexpr int longest_chain = 40;
    std::error_code no_link;
    for (int i = 0; i < longest_chain && std::filesystem::is_symlink(path, no_link); ++i) {
        path = path.parent_path() / std::filesystem::read_symlink(path, no_link);
    }
    return path;
}

mode_t new_file_mode() {
    const mode_t mask = umask(0);
    umask(mask);
    return 0666 & ~mask;
}

void replace_file(const std::string &path, mode_t mode, std::string_view bytes) {
    const std::filesystem::path target = real_target(path);
    std::string temporary = target.parent_path() / ".dioph-XXXXXX";
    const int descriptor = mkstemp(temporary.data());
    if (descriptor < 0) refuse_output(path, errno);
    fchmod(descriptor, mode); // some file systems have no permissions
    int cause = write_all(descriptor, bytes) && fsync(descriptor) == 0 ? 0 : errno;
    if (close(descriptor) != 0 && cause == 0) cause = errno;
    if (cause == 0 && rename(temporary.c_str(), target.c_str()) != 0) cause = errno;
    if (cause == 0) return;
    unlink(temporary.c_str());
    refuse_output(path, cause);
}

} // namespace

void print(std::string_view text) {
    if (!write_all(STDOUT_FILENO, text)) refuse_output("standard output", errno);
}

void print_aside(std::string_view text) { write_all(STDERR_FILENO, text); }

void print_message(std::string_view text) {
    print_aside("dioph: " + std::string(text) + (text.ends_with('\n') ? "" : "\n"));
}

std::string printable(std::string_view text) {
    std::string shown;
    for (const char c : text) {
        if (static_cast<unsigned char>(c) < 0x20 || c == 0x7F) {
            shown += {'\\', 'x', static_cast<char>('0' + (c >> 4)), "0123456789abcdef"[c & 15]};
        } else {
            shown += c;
        }
    }
    return shown;
}

bool has_extension(std::string_view path, std::string_view extension) {
    if (ends_in(path, ".gz")) path.remove_suffix(3);
    return ends_in(path, extension);
}

void require_writable(const std::string &path) {
    if (path == "-") return;
    struct stat old {};
    const bool exists = stat(path.c_str(), &old) == 0;
    if (exists ? access(path.c_str(), W_OK) != 0 : errno != ENOENT) refuse_output(path, errno);
    if (exists && S_ISDIR(old.st_mode)) refuse_output(path, EISDIR);
    if (exists && !S_ISREG(old.st_mode)) return;
    if (access((real_target(path).parent_path() / ".").c_str(), W_OK) != 0) refuse_output(path, errno);
}

void write_output(const std::string &path, std::string_view bytes) {
    if (path == "-" || path == "/dev/stdout") return print(bytes);
    require_writable(path);
    const std::string packed = ends_in(path, ".gz") ? gzipped(bytes) : std::string();
    if (!packed.empty()) bytes = packed;
    struct stat old {};
    if (stat(path.c_str(), &old) != 0) return replace_file(path, new_file_mode(), bytes);
    if (S_ISREG(old.st_mode)) return replace_file(path, old.st_mode & 0777, bytes);
    const int device = open(path.c_str(), O_WRONLY);
    if (device < 0 || !write_all(device, bytes) || close(device) != 0) refuse_output(path, errno);
}

void add_model_output_options(Options &options, ModelOutput &output) {
    options.push_back(text_option("-o,--output", "FILE", "Where to write the model (standard output)", output.path));
    options.push_back(choice_option("--to", {"lp", "mps", "fixed-mps"}, "Its format (from the name of FILE)",
                                    [&output](int32_t choice) { output.format = DIOPH_FORMAT_LP + choice; }));
}

int32_t output_format(const ModelOutput &output) {
    require_writable(output.path);
    if (output.format != DIOPH_FORMAT_DETECT) return output.format;
    if (has_extension(output.path, ".mps")) return DIOPH_FORMAT_MPS;
    if (has_extension(output.path, ".lp") || output.path == "-") return DIOPH_FORMAT_LP;
    throw Failure(bad_input,
                  "expected a name that ends in .lp or .mps, found '" + output.path + "'; --to sets the format");
}

void write_model(const Session &session, const dioph_model *model, const ModelOutput &output) {
    Buffer text;
    session.check(dioph_buffer_new(session, text.out()));
    session.check(dioph_model_write(session, model, output_format(output), text));
    session.print_notes("warning");
    write_output(output.path, {dioph_buffer_data(text), static_cast<size_t>(dioph_buffer_size(text))});
}

} // namespace dioph::cli
