// Child processes with a time limit. All times are processor time, so other load on the machine matters little.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace dioph::bench {

double now();

struct ChildOutput {
    std::string text;
    double seconds;
    long peak_kilobytes;
};

// What `body` prints in a child process; nothing if it is killed at the limit.
std::optional<ChildOutput> in_child(double limit, const std::function<void()> &body);
// Runs a program, with no shell.
std::optional<ChildOutput> run_program(double limit, const std::vector<std::string> &command);

// A file that is removed with this object.
class TemporaryFile {
  public:
    TemporaryFile(const std::string &suffix, const std::string &content);
    ~TemporaryFile();
    TemporaryFile(const TemporaryFile &) = delete;
    TemporaryFile &operator=(const TemporaryFile &) = delete;
    std::string path;
};

} // namespace dioph::bench
