// dioph approximate
#include <memory>

#include "cli/command.hpp"
#include "cli/input.hpp"
#include "cli/json.hpp"
#include "cli/output.hpp"
#include "cli/progress.hpp"

namespace dioph::cli {
namespace {

struct ApproximateSettings {
    std::string path, accuracy;
    int32_t variant = DIOPH_APPROXIMATE_REVISED;
};

ExitCode run_approximate(const Session &session, const ApproximateSettings &settings) {
    const Vector accuracy = session.number(settings.accuracy, "-N");
    const Vector alpha = read_numbers(session, settings.path);
    const Vector q = session.vector(), p = session.vector();
    session.start_work();
    ProgressLine progress(session);
    session.check(dioph_approximate(session, alpha, session.entry(accuracy), settings.variant, q, p));
    progress.erase();
    session.print_notes("note");
    if (session.json) {
        print(JsonObject().add_string("q", session.text(q)).add("p", json_strings(session.texts(p))).line());
        return answered;
    }
    std::string text = "q = " + session.text(q) + "\np =";
    for (const std::string &entry : session.texts(p)) text.append(" ").append(entry);
    print(text + '\n');
    return answered;
}

} // namespace

Action approximate_command(Options &options, Session &session) {
    const auto settings = std::make_shared<ApproximateSettings>();
    options.push_back(text_option("FILE", "", "The numbers alpha", settings->path));
    options.push_back(
        required(text_option("-N,--accuracy", "N", "Make each |q alpha - p| less than 1/N", settings->accuracy)));
    options.push_back(choice_option("--method", {"revised", "plain"}, "Which of the paper's two algorithms (revised)",
                                    [settings](int32_t variant) { settings->variant = variant; }));
    return [&session, settings] { return run_approximate(session, *settings); };
}

} // namespace dioph::cli
