#include "cli/parse.hpp"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

#include "cli/output.hpp"

namespace dioph::cli {
namespace {

bool has_optional_count(const Option &option) { return option.value.starts_with('['); }

bool is_count(const std::string &word) {
    return !word.empty() && word.find_first_not_of("0123456789") == std::string::npos;
}

// CLI11 would take the model's name in "--all model.lp" for the count, so a count that is left out is filled in as 0.
// It wants the arguments last first.
Texts prepared(const Options &options, Texts arguments) {
    for (const Option &option : options) {
        if (!has_optional_count(option)) continue;
        for (size_t i = 0; i < arguments.size() && arguments[i] != "--"; ++i) {
            if (arguments[i] == option.names && (i + 1 == arguments.size() || !is_count(arguments[i + 1]))) {
                arguments[i] += "=0";
            }
        }
    }
    return {arguments.rbegin(), arguments.rend()};
}

void declare_option(CLI::App &app, const Option &option) {
    const bool positional = !option.names.starts_with('-');
    CLI::Option *added = nullptr;
    if (option.value.empty() && !positional) {
        added = app.add_flag_callback(
            option.names, [&option] { option.take(""); }, option.help);
    } else {
        const auto take_last = [&option](const CLI::results_t &values) {
            option.take(values.back());
            return true;
        };
        added = app.add_option(option.names, take_last, option.help)->type_name(option.value);
        if (!positional) added->take_last();
    }
    added->group(option.group)->required(option.required || positional);
}

} // namespace

bool parse_arguments(const std::string &name, const std::string &summary, const Options &options,
                     const Texts &arguments) {
    CLI::App app(summary, name);
    for (const Option &option : options) declare_option(app, option);
    try {
        app.parse(prepared(options, arguments));
        return true;
    } catch (const CLI::CallForHelp &) {
        print(app.help());
        return false;
    } catch (const CLI::ParseError &error) {
        throw Failure(bad_input, std::string(error.what()) + "; see '" + name + " --help'");
    }
}

} // namespace dioph::cli
