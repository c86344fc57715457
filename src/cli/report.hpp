// The result of a search, as JSON and as text for a person.
#pragma once

#include <optional>

#include "cli/json.hpp"

namespace dioph::cli {

// The counters of the last computation.
struct Stats {
    int64_t nodes = 0, peak_bits = 0, shortened = 0, reduction_steps = 0, pivots = 0, work = 0;
    double seconds = 0;
};
Stats stats_of(const Session &session);

struct Report {
    int32_t outcome = DIOPH_OUTCOME_LIMIT;
    Texts names;
    std::optional<Texts> point, ray;
    Texts objectives, bounds;
    std::optional<std::string> count; // "infinite" for an infinite set
    Stats stats;

    ExitCode exit_code() const { return outcome == DIOPH_OUTCOME_LIMIT ? stopped : answered; }
};

// `counted` says that the result is of an enumeration.
Report report_of(const Session &session, const dioph_model *model, const dioph_result *result, bool counted);
JsonObject json_of(const Report &report);
std::string text_of(const Report &report);
// A solution file, in JSON if the name ends in .json. The report must have a point.
void write_solution(const std::string &path, const Report &report);

const char *status_name(int32_t outcome);
// Adds "objective", which is "0" if there is none, and "objectives" if there are several.
void add_objectives(JsonObject &object, const Texts &objectives);
// A line for each objective, with a rounded value beside a fraction.
std::string objective_lines(const char *label, const Texts &values);

} // namespace dioph::cli
