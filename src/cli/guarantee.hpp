// The options that say which comparisons of the weights must be kept.
#pragma once

#include <optional>

#include "cli/options.hpp"

namespace dioph::cli {

struct GuaranteeChoice {
    std::string radius, box_path, delta;
    std::optional<int32_t> preset;
};

// --l1, --box, --preset and --delta.
void add_guarantee_options(Options &options, GuaranteeChoice &choice);
// Null if none was chosen, and a failure if several were.
Guarantee optional_guarantee(const Session &session, const GuaranteeChoice &choice);
Guarantee required_guarantee(const Session &session, const GuaranteeChoice &choice);

} // namespace dioph::cli
