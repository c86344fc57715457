// Reading models and lists of numbers (docs/formats.md). Limits come from the budget, and warnings go to its notes.
#pragma once

#include <string>
#include <string_view>

#include "model/model.hpp"
#include "numbers/budget.hpp"

namespace dioph {

// These two are in the order of the constants in dioph.h.
enum class Format { detect, lp, mps, fixed_mps };
enum class Comma { detect, separator, decimal, thousands };

struct ReadOptions {
    std::string name = "input"; // of the file, for messages and as a hint of the format
    Format format = Format::detect;
    Comma comma = Comma::detect;
    bool literal_infinity = false;
};

Model read_model(std::string_view bytes, Budget &budget, const ReadOptions &options = {});
Model read_model_file(const std::string &path, Budget &budget, ReadOptions options = {});
RationalVector read_numbers(std::string_view bytes, Budget &budget, const ReadOptions &options = {});

} // namespace dioph
