// dioph compress
#include <algorithm>
#include <memory>

#include "cli/command.hpp"
#include "cli/guarantee.hpp"
#include "cli/input.hpp"
#include "cli/json.hpp"
#include "cli/output.hpp"
#include "cli/progress.hpp"

namespace dioph::cli {
namespace {

struct CompressSettings {
    std::string path, output_path = "-";
    GuaranteeChoice guarantee;
    int32_t method = DIOPH_COMPRESS_COMPACT;
};

// The longest numerator or denominator.
std::string longest_bits(const Session &session, const dioph_vector *vector) {
    size_t longest = 0;
    for (int64_t i = 0; i < dioph_vector_size(vector); ++i) {
        const mpq_srcptr entry = session.entry(vector, i);
        if (mpq_sgn(entry) == 0) continue;
        longest = std::max({longest, mpz_sizeinbase(mpq_numref(entry), 2), mpz_sizeinbase(mpq_denref(entry), 2)});
    }
    return std::to_string(longest);
}

void write_weights(const Session &session, const CompressSettings &settings, const Vector &weights,
                   const Vector &compressed) {
    const std::string before = longest_bits(session, weights), after = longest_bits(session, compressed);
    const Texts entries = session.texts(compressed);
    std::string text;
    if (session.json) {
        text = JsonObject()
                   .add("weights", json_strings(entries))
                   .add("bits_before", before)
                   .add("bits_after", after)
                   .line();
    } else {
        for (const std::string &entry : entries) text.append(entry).append("\n");
    }
    write_output(settings.output_path, text);
    if (!session.quiet) print_aside("longest weight: " + before + " bits before, " + after + " bits after\n");
}

ExitCode run_compress(const Session &session, const CompressSettings &settings) {
    require_writable(settings.output_path);
    const Guarantee guarantee = required_guarantee(session, settings.guarantee);
    const Vector weights = read_numbers(session, settings.path);
    const Vector compressed = session.vector();
    session.start_work();
    ProgressLine progress(session);
    const dioph_status status = dioph_compress(session, weights, guarantee, settings.method, compressed);
    progress.erase();
    if (status != DIOPH_STOPPED || dioph_vector_size(compressed) == 0) session.check(status);
    session.print_notes("note");
    if (status == DIOPH_STOPPED) {
        print_message(std::string(dioph_context_message(session)) +
                      ": the weights keep the guarantee, but could be shorter");
    }
    write_weights(session, settings, weights, compressed);
    return status == DIOPH_STOPPED ? stopped : answered;
}

} // namespace

Action compress_command(Options &options, Session &session) {
    const auto settings = std::make_shared<CompressSettings>();
    options.push_back(text_option("FILE", "", "The weights w", settings->path));
    add_guarantee_options(options, settings->guarantee);
    options.push_back(choice_option("--method", {"compact", "paper", "shortest"}, "How to compress (compact)",
                                    [settings](int32_t method) { settings->method = method; }));
    options.push_back(
        text_option("-o,--output", "FILE", "Where to write them (standard output)", settings->output_path));
    return [&session, settings] { return run_compress(session, *settings); };
}

} // namespace dioph::cli
