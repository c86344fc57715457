#include "process.hpp"

#include <sys/resource.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <ctime>
#include <filesystem>
#include <fstream>
#include <stdexcept>

namespace dioph::bench {

double now() {
    timespec time{};
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
    return static_cast<double>(time.tv_sec) + 1e-9 * static_cast<double>(time.tv_nsec);
}

std::optional<ChildOutput> in_child(double limit, const std::function<void()> &body) {
    int ends[2];
    std::fflush(nullptr);
    const pid_t child = pipe(ends) == 0 ? fork() : -1;
    if (child < 0) throw std::runtime_error("cannot start a process");
    if (child == 0) {
        dup2(ends[1], STDOUT_FILENO);
        const auto microseconds = static_cast<long>(limit * 1e6);
        const itimerval timer{{0, 0}, {microseconds / 1'000'000, microseconds % 1'000'000}};
        setitimer(ITIMER_PROF, &timer, nullptr);
        body();
        std::fflush(stdout);
        _exit(0);
    }
    close(ends[1]);
    std::string text;
    char block[4096];
    for (ssize_t size = 0; (size = read(ends[0], block, sizeof block)) > 0;) text.append(block, size);
    close(ends[0]);
    int status = 0;
    rusage usage{};
    wait4(child, &status, 0, &usage);
    if (WIFSIGNALED(status) && WTERMSIG(status) == SIGPROF) return std::nullopt;
    const auto seconds = [](timeval t) {
        return static_cast<double>(t.tv_sec) + 1e-6 * static_cast<double>(t.tv_usec);
    };
    return ChildOutput{text, seconds(usage.ru_utime) + seconds(usage.ru_stime), usage.ru_maxrss};
}

std::optional<ChildOutput> run_program(double limit, const std::vector<std::string> &command) {
    return in_child(limit, [&] {
        std::vector<char *> arguments;
        arguments.reserve(command.size() + 1);
        for (const std::string &word : command) arguments.push_back(const_cast<char *>(word.c_str()));
        arguments.push_back(nullptr);
        execvp(arguments[0], arguments.data());
    });
}

TemporaryFile::TemporaryFile(const std::string &suffix, const std::string &content)
    : path((std::filesystem::temp_directory_path() / ("dioph-XXXXXX" + suffix)).string()) {
    const int descriptor = mkstemps(path.data(), static_cast<int>(suffix.size()));
    if (descriptor < 0) throw std::runtime_error("cannot make " + path);
    close(descriptor);
    std::ofstream(path) << content;
}

TemporaryFile::~TemporaryFile() { unlink(path.c_str()); }

} // namespace dioph::bench
