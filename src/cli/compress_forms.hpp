// The other forms of `dioph compress`: a bit budget, and one constraint.
#pragma once

#include "cli/guarantee.hpp"

namespace dioph::cli {

struct CompressSettings {
    std::string path, output_path = "-";
    GuaranteeChoice guarantee;
    std::optional<int32_t> method;
    std::optional<int64_t> max_bits;
    std::vector<std::pair<int32_t, std::string>> sides; // each relation that was given, with its number
    std::string lower, upper;

    bool is_constraint() const { return !sides.empty() || !lower.empty() || !upper.empty(); }
};

// --max-bits, --at-most, --at-least, --equal, --lower and --upper.
void add_form_options(Options &options, CompressSettings &settings);

ExitCode run_bit_budget(const Session &session, const CompressSettings &settings);
ExitCode run_constraint(const Session &session, const CompressSettings &settings);

} // namespace dioph::cli
