// dioph compress
#include <memory>

#include "cli/command.hpp"
#include "cli/compress_forms.hpp"
#include "cli/input.hpp"
#include "cli/output.hpp"
#include "cli/progress.hpp"
#include "cli/weights_output.hpp"

namespace dioph::cli {
namespace {

ExitCode run_compress(const Session &session, const CompressSettings &settings) {
    require_writable(settings.output_path);
    if (settings.is_constraint()) return run_constraint(session, settings);
    if (settings.max_bits) return run_bit_budget(session, settings);
    const Guarantee guarantee = required_guarantee(session, settings.guarantee);
    const Vector weights = read_numbers(session, settings.path);
    const Vector compressed = session.vector();
    session.start_work();
    ProgressLine progress(session);
    const dioph_status status =
        dioph_compress(session, weights, guarantee, settings.method.value_or(DIOPH_COMPRESS_COMPACT), compressed);
    progress.erase();
    if (status != DIOPH_STOPPED || dioph_vector_size(compressed) == 0) session.check(status);
    session.print_notes("note");
    if (status == DIOPH_STOPPED) {
        print_message(std::string(dioph_context_message(session)) +
                      ": the weights keep the guarantee, but could be shorter");
    }
    write_weights(session, settings.output_path, compressed, longest_bits(session, weights),
                  longest_bits(session, compressed));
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
    add_form_options(options, *settings);
    return [&session, settings] { return run_compress(session, *settings); };
}

} // namespace dioph::cli
