// dioph solve
#include <memory>

#include "cli/command.hpp"
#include "cli/input.hpp"
#include "cli/long_search.hpp"
#include "cli/output.hpp"
#include "cli/stream.hpp"

namespace dioph::cli {
namespace {

struct SolveSettings {
    ModelFile file;
    CheckpointFile checkpoint;
    std::string solution_path;
    bool lexmin = false, all = false, count = false;

    bool enumerates() const { return all || count; }
    int32_t task() const { return enumerates() ? DIOPH_TASK_ENUMERATE : lexmin ? DIOPH_TASK_LEXMIN : DIOPH_TASK_SOLVE; }
};

void require_consistent(const SolveSettings &settings) {
    if (settings.enumerates() && settings.lexmin)
        throw Failure(bad_input, "--lexmin does not go with --all or --count");
    if (settings.solution_path.empty()) return;
    if (settings.enumerates())
        throw Failure(bad_input, "a solution file holds one point; redirect the output of --all");
    require_writable(settings.solution_path);
}

ExitCode run_solve(const Session &session, const SolveSettings &settings, const Searcher &searcher) {
    require_consistent(settings);
    const std::string bytes = read_input(session, settings.file.path);
    const Model model = parse_model(session, settings.file, bytes);
    session.start_work();
    ProgressLine progress(session);
    std::optional<SolutionStream> stream;
    if (settings.all) stream.emplace(session, model, progress);
    const Searched searched = searcher({session, settings.file, bytes, model, settings.task(), settings.checkpoint,
                                        stream ? &*stream : nullptr, progress});
    Report report = report_of(session, model, searched.result, settings.enumerates());
    report.stats = searched.stats;
    if (stream) {
        stream->finish(report);
    } else if (settings.solution_path != "-" || !report.point) {
        print(session.json ? json_of(report).line() : text_of(report));
    }
    if (!settings.solution_path.empty()) {
        if (report.point) {
            write_solution(settings.solution_path, report);
        } else if (!session.quiet) {
            print_message("note: there is no point, so no solution file is written");
        }
    }
    return report.exit_code();
}

} // namespace

Action solve_command(Options &options, Session &session) { return declare_solve(options, session, search_here); }

Action declare_solve(Options &options, Session &session, const Searcher &searcher) {
    const auto settings = std::make_shared<SolveSettings>();
    add_model_options(options, session, settings->file);
    options.push_back(text_option("-o,--solution", "FILE", "Write the point to FILE, as JSON if it ends in .json",
                                  settings->solution_path));
    options.push_back(flag("--lexmin", "Take the lexicographically least optimal point", settings->lexmin));
    options.push_back(count_option("--all", "[N]", "List the feasible points as they are found, at most N of them",
                                   [&session, settings](int64_t most) {
                                       settings->all = true;
                                       if (most > 0) session.set(DIOPH_OPTION_SOLUTION_LIMIT, most);
                                   }));
    options.push_back(flag("--count", "Count the feasible points", settings->count));
    options.push_back(context_option(session, "--solution-limit", "N", "Stop listing or counting at N points",
                                     DIOPH_OPTION_SOLUTION_LIMIT));
    add_search_options(options, session);
    add_checkpoint_options(options, session, settings->checkpoint);
    return [&session, settings, searcher] { return run_solve(session, *settings, searcher); };
}

} // namespace dioph::cli
