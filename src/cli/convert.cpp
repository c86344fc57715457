// dioph convert
#include <memory>

#include "cli/command.hpp"
#include "cli/input.hpp"
#include "cli/output.hpp"

namespace dioph::cli {

Action convert_command(Options &options, Session &session) {
    const auto file = std::make_shared<ModelFile>();
    const auto output = std::make_shared<ModelOutput>();
    add_model_options(options, session, *file);
    add_model_output_options(options, *output);
    return [&session, file, output] {
        output->format = output_format(*output);
        const Model model = read_model(session, *file);
        session.start_work();
        write_model(session, model, *output);
        return answered;
    };
}

} // namespace dioph::cli
