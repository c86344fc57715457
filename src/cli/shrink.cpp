// dioph shrink
#include <algorithm>
#include <memory>

#include "cli/command.hpp"
#include "cli/input.hpp"
#include "cli/json.hpp"
#include "cli/output.hpp"
#include "cli/progress.hpp"

namespace dioph::cli {
namespace {

struct ShrinkSettings {
    ModelFile file;
    ModelOutput output;
};

// The bits of the longest number of an objective or a row.
struct PartLengths {
    bool is_row;
    std::string name;
    int64_t before = 0, after = 0;
};

std::vector<PartLengths> lengths_of(const Session &session, const Model &model, const Vector &before,
                                    const Vector &after) {
    const int64_t objectives = dioph_model_objective_count(model);
    std::vector<PartLengths> parts;
    for (int64_t i = 0; i < dioph_vector_size(before); ++i) {
        const char *name = nullptr;
        if (i >= objectives) {
            session.check(dioph_model_get_row(session, model, i - objectives, &name, nullptr, nullptr, nullptr));
        }
        PartLengths &part = parts.emplace_back(PartLengths{i >= objectives, name != nullptr ? name : ""});
        session.check(dioph_vector_get_int64(session, before, i, &part.before));
        session.check(dioph_vector_get_int64(session, after, i, &part.after));
    }
    return parts;
}

std::string longest(const std::vector<PartLengths> &parts, int64_t PartLengths::*when) {
    int64_t most = 0;
    for (const PartLengths &part : parts) most = std::max(most, part.*when);
    return std::to_string(most);
}

std::string json_report(const std::vector<PartLengths> &parts, std::string_view notes) {
    Texts objectives, rows, lines;
    for (const PartLengths &part : parts) {
        JsonObject object;
        if (part.is_row) object.add_string("name", part.name);
        object.add("bits_before", std::to_string(part.before)).add("bits_after", std::to_string(part.after));
        (part.is_row ? rows : objectives).push_back(object.text());
    }
    for (size_t end = 0; (end = notes.find('\n')) != std::string_view::npos; notes.remove_prefix(end + 1)) {
        lines.emplace_back(notes.substr(0, end));
    }
    JsonObject report;
    report.add("bits_before", longest(parts, &PartLengths::before));
    report.add("bits_after", longest(parts, &PartLengths::after));
    report.add("objectives", json_array(objectives)).add("rows", json_array(rows));
    return report.add("notes", json_strings(lines)).line();
}

// The parts that gained most, and a summary.
std::string text_report(std::vector<PartLengths> parts) {
    constexpr size_t most_lines = 20;
    const std::string before = longest(parts, &PartLengths::before), after = longest(parts, &PartLengths::after);
    std::erase_if(parts, [](const PartLengths &part) { return part.after == part.before; });
    std::stable_sort(parts.begin(), parts.end(), [](const PartLengths &a, const PartLengths &b) {
        return a.before - a.after > b.before - b.after;
    });
    std::string text;
    for (size_t i = 0; i < std::min(parts.size(), most_lines); ++i) {
        text += parts[i].is_row ? "row " + printable(parts[i].name) : "objective";
        text += ": " + std::to_string(parts[i].before) + " bits to " + std::to_string(parts[i].after) + '\n';
    }
    if (parts.size() > most_lines) text += "and " + std::to_string(parts.size() - most_lines) + " more\n";
    return text + "longest number: " + before + " bits before, " + after + " bits after\n";
}

ExitCode run_shrink(const Session &session, ShrinkSettings &settings) {
    if (session.json && settings.output.path == "-") {
        throw Failure(bad_input, "with --json the report goes to standard output, so the model needs -o FILE");
    }
    settings.output.format = output_format(settings.output);
    const Model model = read_model(session, settings.file);
    const Vector before = session.vector(), after = session.vector();
    Model shrunken;
    session.start_work();
    ProgressLine progress(session);
    const dioph_status status = dioph_model_shrink(session, model, shrunken.out(), before, after);
    progress.erase();
    session.check(status);
    const std::string notes = dioph_context_notes(session);
    if (!session.json) session.print_notes("note");
    write_model(session, shrunken, settings.output);

    const std::vector<PartLengths> parts = lengths_of(session, model, before, after);
    if (session.json) print(json_report(parts, notes));
    if (!session.json && !session.quiet) print_aside(text_report(parts));
    return answered;
}

} // namespace

Action shrink_command(Options &options, Session &session) {
    const auto settings = std::make_shared<ShrinkSettings>();
    add_model_options(options, session, settings->file);
    add_model_output_options(options, settings->output);
    return [&session, settings] { return run_shrink(session, *settings); };
}

} // namespace dioph::cli
