// The names under which a model is written: its own where every common reader takes them, and otherwise safe ones.
#pragma once

#include <vector>

#include "formats/read.hpp"

namespace dioph::formats {

struct WrittenNames {
    std::string model{};
    std::vector<std::string> variables{}, rows{};
    std::vector<std::string> upper_rows{}; // for a row that is written as two; empty for the others
    std::vector<std::string> objectives{}; // at least one
    std::vector<std::string> hints{};      // the lines that lead back to the model (hints.hpp)
};

WrittenNames written_names(const Model &model, Format format, Budget &budget);

} // namespace dioph::formats
