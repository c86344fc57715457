#include "formats/file.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <filesystem>
#include <system_error>
#include <utility>

namespace dioph::formats {
namespace {

[[noreturn]] void refuse_file(const char *action, const std::string &path) {
    const int code = errno;
    throw Error(Fault::file,
                std::string("cannot ") + action + " " + path + ": " + std::generic_category().message(code));
}

class Descriptor {
  public:
    explicit Descriptor(int number) : number_(number) {}
    Descriptor(const Descriptor &) = delete;
    Descriptor &operator=(const Descriptor &) = delete;
    ~Descriptor() {
        if (number_ >= 0) ::close(number_);
    }
    int get() const { return number_; }
    bool close() { return ::close(std::exchange(number_, -1)) == 0; }

  private:
    int number_;
};

bool write_all(const Descriptor &file, std::string_view bytes) {
    while (!bytes.empty()) {
        const ssize_t written = ::write(file.get(), bytes.data(), bytes.size());
        if (written < 0 && errno != EINTR) return false;
        if (written > 0) bytes.remove_prefix(written);
    }
    return true;
}

// The file that a path names, even through a link to one that does not exist yet.
std::filesystem::path link_target(std::filesystem::path path) {
    constexpr int longest_chain = 40;
    std::error_code not_a_link;
    for (int i = 0; i < longest_chain; ++i) {
        const std::filesystem::path next = std::filesystem::read_symlink(path, not_a_link);
        if (not_a_link) break;
        path = path.parent_path() / next;
    }
    return path;
}

// Not mkstemp(), whose files ignore the umask.
int create_beside(const std::filesystem::path &target, mode_t mode, std::string &name) {
    for (int attempt = 0;; ++attempt) {
        name = target.parent_path() / (".dioph-" + std::to_string(::getpid()) + "-" + std::to_string(attempt) + ".tmp");
        const int number = ::open(name.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode);
        if (number >= 0 || errno != EEXIST) return number;
    }
}

} // namespace

std::string read_file(const std::string &path, Budget &budget) {
    const Descriptor file(::open(path.c_str(), O_RDONLY | O_CLOEXEC));
    struct stat status {};
    if (file.get() < 0 || ::fstat(file.get(), &status) != 0) refuse_file("read", path);
    const auto require_fit = [&](int64_t size) {
        if (size <= budget.sizes.input_bytes) return;
        throw Error(Fault::too_large,
                    path + ": the file is too long: max-input-bytes is " + std::to_string(budget.sizes.input_bytes));
    };
    require_fit(status.st_size);
    std::string bytes;
    bytes.reserve(status.st_size);
    std::array<char, 16384> block;
    while (const ssize_t count = ::read(file.get(), block.data(), block.size())) {
        budget.spend(block.size());
        if (count < 0 && errno == EINTR) continue;
        if (count < 0) refuse_file("read", path);
        require_fit(static_cast<int64_t>(bytes.size()) + count);
        bytes.append(block.data(), count);
    }
    return bytes;
}

void write_file(const std::string &path, std::string_view bytes) {
    struct stat old {};
    const bool exists = ::stat(path.c_str(), &old) == 0;
    if (!exists && errno != ENOENT) refuse_file("write", path);
    if (exists && !S_ISREG(old.st_mode)) {
        Descriptor file(::open(path.c_str(), O_WRONLY | O_CLOEXEC));
        if (file.get() < 0 || !write_all(file, bytes) || !file.close()) refuse_file("write", path);
        return;
    }
    if (exists && ::access(path.c_str(), W_OK) != 0) refuse_file("write", path);
    const std::filesystem::path target = link_target(path);
    const mode_t mode = exists ? old.st_mode & 0777 : 0666;
    std::string temporary;
    Descriptor file(create_beside(target, mode, temporary));
    if (file.get() < 0) refuse_file("write", path);
    if (exists) ::fchmod(file.get(), mode); // some file systems have no permissions
    if (write_all(file, bytes) && ::fsync(file.get()) == 0 && file.close() &&
        ::rename(temporary.c_str(), target.c_str()) == 0) {
        return;
    }
    const int code = errno;
    ::unlink(temporary.c_str());
    errno = code;
    refuse_file("write", path);
}

} // namespace dioph::formats
