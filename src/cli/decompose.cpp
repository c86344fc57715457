// dioph decompose
#include <memory>

#include "cli/command.hpp"
#include "cli/input.hpp"
#include "cli/json.hpp"
#include "cli/output.hpp"
#include "cli/progress.hpp"

namespace dioph::cli {
namespace {

struct DecomposeSettings {
    std::string path, accuracy;
};

std::string term_text(const std::string &lambda, const Texts &entries, bool first) {
    std::string text = (first ? "  " : "+ ") + lambda + " * (";
    for (size_t j = 0; j < entries.size(); ++j) text.append(j == 0 ? "" : ", ").append(entries[j]);
    return text + ")\n";
}

ExitCode run_decompose(const Session &session, const DecomposeSettings &settings) {
    const Vector accuracy = session.number(settings.accuracy, "-N");
    const Vector weights = read_numbers(session, settings.path);
    const Vector lambdas = session.vector(), vectors = session.vector();
    session.start_work();
    ProgressLine progress(session);
    session.check(dioph_decompose(session, weights, session.entry(accuracy), lambdas, vectors));
    progress.erase();
    session.print_notes("note");
    const int64_t n = dioph_vector_size(weights);
    Texts terms;
    for (int64_t i = 0; i < dioph_vector_size(lambdas); ++i) {
        const std::string lambda = session.text(lambdas, i);
        Texts entries;
        for (int64_t j = 0; j < n; ++j) entries.push_back(session.text(vectors, i * n + j));
        if (session.json) {
            terms.push_back(JsonObject().add_string("lambda", lambda).add("v", json_strings(entries)).text());
        } else {
            print(term_text(lambda, entries, i == 0));
        }
    }
    if (session.json)
        print(JsonObject().add("terms", json_array(terms)).line());
    else if (dioph_vector_size(lambdas) == 0)
        print("0\n");
    return answered;
}

} // namespace

Action decompose_command(Options &options, Session &session) {
    const auto settings = std::make_shared<DecomposeSettings>();
    options.push_back(text_option("FILE", "", "The weights", settings->path));
    options.push_back(required(text_option(
        "-N,--accuracy", "N", "Make each term at most 1/N of the scale of the one before", settings->accuracy)));
    return [&session, settings] { return run_decompose(session, *settings); };
}

} // namespace dioph::cli
