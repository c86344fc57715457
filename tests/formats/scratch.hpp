#pragma once

#include <cstdlib>
#include <filesystem>
#include <string>

#include "support/test.hpp"

namespace dioph::test {

// A new folder that goes when this does.
class ScratchFolder {
  public:
    ScratchFolder() { assert_non_null(mkdtemp(path_.data())); }
    ScratchFolder(const ScratchFolder &) = delete;
    ScratchFolder &operator=(const ScratchFolder &) = delete;
    ~ScratchFolder() {
        std::error_code ignored;
        std::filesystem::remove_all(path_, ignored);
    }
    std::string operator/(const std::string &name) const { return path_ + "/" + name; }
    long file_count() const { return std::distance(std::filesystem::directory_iterator(path_), {}); }

  private:
    std::string path_ = std::filesystem::temp_directory_path() / "dioph-test-XXXXXX";
};

} // namespace dioph::test
