// Runs the command as a user does, from a shell in a folder of its own.
#pragma once

#include <sys/wait.h>

#include <filesystem>

#include "formats/reading.hpp"
#include "formats/scratch.hpp"

namespace dioph::test {

struct Run {
    int code;
    std::string out, err;
};

class Shell {
  public:
    void write(const std::string &name, const std::string &bytes) const { formats::write_file(folder_ / name, bytes); }
    std::string read(const std::string &name) const {
        Budget budget;
        return formats::read_file(folder_ / name, budget);
    }
    std::string path(const std::string &name) const { return folder_ / name; }
    long file_count() const { return folder_.file_count(); }

    // `dioph` in the line is the command that was built, and $data is the folder of samples.
    Run run(const std::string &line, const std::string &input = "") const {
        const ScratchFolder streams;
        formats::write_file(streams / "in", input);
        setenv("folder", path("").c_str(), 1);
        setenv("streams", (streams / "").c_str(), 1);
        setenv("data", std::filesystem::absolute(sample_path("")).c_str(), 1);
        const std::string script = R"(cd "$folder" && PATH="$DIOPH_COMMAND_DIR:$PATH" && { )" + line +
                                   R"(; } <"$streams/in" >"$streams/out" 2>"$streams/err")";
        const int status = std::system(script.c_str());
        Budget budget;
        return {WIFEXITED(status) ? WEXITSTATUS(status) : -1, formats::read_file(streams / "out", budget),
                formats::read_file(streams / "err", budget)};
    }

    // Standard output of a line that must end with this code.
    std::string output(const std::string &line, const std::string &input = "", int code = 0) const {
        const Run result = run(line, input);
        if (result.code != code) fail_msg("%s: exit code %d\n%s", line.c_str(), result.code, result.err.c_str());
        return result.out;
    }

    // Standard error of a line that must be refused, with nothing on standard output.
    std::string refusal(const std::string &line, const std::string &input = "") const {
        const Run result = run(line, input);
        if (result.code != 2 || !result.out.empty())
            fail_msg("%s: exit code %d\n%s", line.c_str(), result.code, result.out.c_str());
        return result.err;
    }

  private:
    ScratchFolder folder_;
};

} // namespace dioph::test
