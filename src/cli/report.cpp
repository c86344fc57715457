#include "cli/report.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdio>

#include "cli/output.hpp"

namespace dioph::cli {
namespace {

std::string formatted(const char *format, double value) {
    std::array<char, 64> text{};
    std::snprintf(text.data(), text.size(), format, value);
    return text.data();
}

std::string with_rounded(const std::string &exact) {
    if (exact.find('/') == std::string::npos) return exact;
    const Session scratch;
    const Vector number = scratch.vector(1);
    double value = 0;
    const bool fits = dioph_vector_set_text(scratch, number, 0, exact.c_str()) == DIOPH_OK &&
                      dioph_vector_get_double(scratch, number, 0, &value) == DIOPH_OK && std::isnormal(value);
    return fits ? exact + formatted(" (about %.10g)", value) : exact;
}

std::string labelled(std::string label, const std::string &text) {
    label.resize(std::max<size_t>(label.size() + 1, 12), ' ');
    return label + text + '\n';
}

std::string value_lines(const char *title, const Texts &names, const Texts &values) {
    constexpr size_t widest = 32;
    size_t width = 0;
    for (const std::string &name : names) width = std::clamp(name.size(), width, widest);
    std::string text = std::string(title) + '\n';
    for (size_t j = 0; j < names.size(); ++j) {
        std::string name = printable(names[j]);
        name.resize(std::max(name.size(), width), ' ');
        text.append("  ").append(name).append(" = ").append(values[j]).append("\n");
    }
    return text;
}

std::string stats_json(const Stats &stats) {
    return JsonObject()
        .add("nodes", std::to_string(stats.nodes))
        .add("peak_bits", std::to_string(stats.peak_bits))
        .add("shortened", std::to_string(stats.shortened))
        .add("reduction_steps", std::to_string(stats.reduction_steps))
        .add("pivots", std::to_string(stats.pivots))
        .add("work", std::to_string(stats.work))
        .add("seconds", formatted("%.6f", stats.seconds))
        .text();
}

} // namespace

Stats stats_of(const Session &session) {
    const auto counter = [&](int32_t which) { return dioph_context_counter(session, which); };
    return {counter(DIOPH_COUNTER_NODES),
            counter(DIOPH_COUNTER_PEAK_BITS),
            counter(DIOPH_COUNTER_SHORTENED),
            counter(DIOPH_COUNTER_REDUCTION_STEPS),
            counter(DIOPH_COUNTER_PIVOTS),
            counter(DIOPH_COUNTER_WORK),
            dioph_context_estimate(session, DIOPH_ESTIMATE_SECONDS)};
}

Report report_of(const Session &session, const dioph_model *model, const dioph_result *result, bool counted) {
    Report report;
    report.outcome = dioph_result_outcome(result);
    report.stats = stats_of(session);
    report.names = session.variable_names(model);
    const bool unbounded = report.outcome == DIOPH_OUTCOME_UNBOUNDED;
    if (counted) {
        const dioph_vector *count = dioph_result_count(result);
        report.count = unbounded ? "infinite" : count == nullptr ? "0" : session.text(count);
    } else {
        report.objectives = session.texts(dioph_result_objectives(result));
        if (report.outcome == DIOPH_OUTCOME_LIMIT) report.bounds = session.texts(dioph_result_bounds(result));
    }
    if (const dioph_vector *point = dioph_result_point(result); point != nullptr && (!counted || unbounded)) {
        report.point = session.texts(point);
    }
    if (const dioph_vector *ray = dioph_result_ray(result)) report.ray = session.texts(ray);
    return report;
}

const char *status_name(int32_t outcome) {
    return std::array{"optimal", "infeasible", "unbounded", "limit"}.at(outcome);
}

void add_objectives(JsonObject &object, const Texts &objectives) {
    object.add_string("objective", objectives.empty() ? "0" : objectives.front());
    if (objectives.size() > 1) object.add("objectives", json_strings(objectives));
}

JsonObject json_of(const Report &report) {
    JsonObject object;
    object.add_string("status", status_name(report.outcome));
    if (report.count) object.add_string("count", *report.count);
    if (report.point && !report.count) add_objectives(object, report.objectives);
    if (!report.bounds.empty()) object.add_string("bound", report.bounds.front());
    if (report.bounds.size() > 1) object.add("bounds", json_strings(report.bounds));
    if (report.point) object.add("values", json_values(report.names, *report.point));
    if (report.ray) object.add("ray", json_values(report.names, *report.ray));
    object.add("stats", stats_json(report.stats));
    return object;
}

std::string objective_lines(const char *label, const Texts &values) {
    std::string text;
    for (size_t k = 0; k < values.size(); ++k) {
        text += labelled(label + (values.size() > 1 ? " " + std::to_string(k + 1) : ""), with_rounded(values[k]));
    }
    return text;
}

std::string text_of(const Report &report) {
    const bool at_limit = report.outcome == DIOPH_OUTCOME_LIMIT;
    std::string text = labelled("status", status_name(report.outcome));
    if (report.count) text += labelled("count", (at_limit ? "at least " : "") + *report.count);
    text += objective_lines("objective", report.objectives) + objective_lines("bound", report.bounds);
    if (report.point) text += value_lines(at_limit ? "best point so far" : "point", report.names, *report.point);
    if (report.ray) text += value_lines("ray", report.names, *report.ray);
    return text + labelled("nodes", std::to_string(report.stats.nodes)) +
           labelled("seconds", formatted("%.3f", report.stats.seconds));
}

void write_solution(const std::string &path, const Report &report) {
    if (has_extension(path, ".json")) return write_output(path, json_of(report).line());
    std::string text = std::string("# Status = ") + status_name(report.outcome) + '\n';
    for (const std::string &value : report.objectives) text.append("# Objective value = ").append(value).append("\n");
    for (size_t j = 0; j < report.names.size(); ++j) {
        const std::string &name = report.names[j];
        const bool is_plain =
            !name.empty() && name == printable(name) && name.find_first_of(" #\"{") != 0 && name.back() != ' ';
        text.append(is_plain ? name : json_string(name)).append(" ").append(report.point->at(j)).append("\n");
    }
    write_output(path, text);
}

} // namespace dioph::cli
