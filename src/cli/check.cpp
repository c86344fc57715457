// dioph check
#include <memory>

#include "cli/command.hpp"
#include "cli/input.hpp"
#include "cli/output.hpp"
#include "cli/report.hpp"
#include "cli/solution_file.hpp"

namespace dioph::cli {
namespace {

struct CheckSettings {
    ModelFile file;
    std::string solution_path;
};

ExitCode run_check(const Session &session, const CheckSettings &settings) {
    const std::string &path = settings.solution_path;
    if (path == "-" && settings.file.path == "-") throw Failure(bad_input, "only one file can be standard input");
    const Model model = read_model(session, settings.file);
    const Vector point =
        parse_solution(session, session.variable_names(model), read_input(session, path), input_name(path));
    session.start_work();
    int32_t feasible = 0;
    const Vector values = session.vector();
    session.check(dioph_model_check(session, model, point, &feasible, values));
    std::string violation = dioph_context_notes(session);
    if (violation.ends_with('\n')) violation.pop_back();
    const char *status = feasible != 0 ? "feasible" : "infeasible";
    if (session.json) {
        JsonObject object;
        object.add_string("status", status);
        if (feasible == 0) object.add_string("violation", violation);
        add_objectives(object, session.texts(values));
        print(object.line());
    } else {
        print(std::string("status      ") + status + (feasible != 0 ? "" : ": " + printable(violation)) + '\n' +
              objective_lines("objective", session.texts(values)));
    }
    return answered;
}

} // namespace

Action check_command(Options &options, Session &session) {
    const auto settings = std::make_shared<CheckSettings>();
    add_model_options(options, session, settings->file);
    options.push_back(text_option("SOLUTION", "", "A name and a value on each line, or JSON", settings->solution_path));
    return [&session, settings] { return run_check(session, *settings); };
}

} // namespace dioph::cli
