#include "cli/compress_forms.hpp"

#include <algorithm>
#include <array>

#include "cli/input.hpp"
#include "cli/output.hpp"
#include "cli/progress.hpp"
#include "cli/weights_output.hpp"

namespace dioph::cli {
namespace {

struct RelationWords {
    const char *option, *symbol;
};
// In the order of DIOPH_LESS_EQUAL, DIOPH_GREATER_EQUAL and DIOPH_EQUAL.
constexpr std::array<RelationWords, 3> relations{{{"--at-most", "<="}, {"--at-least", ">="}, {"--equal", "="}}};

// `text` is one number for all variables, or else a file with one for each.
Vector read_bounds(const Session &session, const std::string &text, int64_t size) {
    const Vector number = session.vector(1);
    const dioph_status status = dioph_vector_set_text(session, number, 0, text.c_str());
    if (status == DIOPH_ERROR_SYNTAX) return read_numbers(session, text);
    session.check(status);
    Vector bounds = session.vector(size);
    for (int64_t i = 0; i < size; ++i) session.check(dioph_vector_set_mpq(session, bounds, i, session.entry(number)));
    return bounds;
}

void check_constraint_options(const Session &session, const CompressSettings &settings) {
    if (settings.sides.size() != 1) throw Failure(bad_input, "give one of --at-most, --at-least and --equal");
    if (settings.upper.empty()) throw Failure(bad_input, "a constraint needs --upper, the bound of its variables");
    if (settings.method || settings.max_bits || optional_guarantee(session, settings.guarantee) != nullptr) {
        throw Failure(bad_input, "a constraint takes none of --method, --max-bits, --l1, --box and --preset");
    }
}

} // namespace

void add_form_options(Options &options, CompressSettings &settings) {
    options.push_back(count_option("--max-bits", "K", "Fit K bits and a sign, and keep the largest radius that can",
                                   [&settings](int64_t bits) { settings.max_bits = bits; }));
    const size_t first = options.size();
    for (int32_t relation = 0; relation <= DIOPH_EQUAL; ++relation) {
        const RelationWords &words = relations[relation];
        options.push_back(
            {words.option, "T", std::string("Keep the integer solutions of w.x ") + words.symbol + " T",
             [&settings, relation](const std::string &side) { settings.sides.emplace_back(relation, side); }});
    }
    options.push_back(
        text_option("--lower", "L", "The least x: a number, or a file with one for each (0)", settings.lower));
    options.push_back(text_option("--upper", "U", "The greatest x, likewise", settings.upper));
    for (size_t i = first; i < options.size(); ++i) options[i].group = "One constraint";
}

ExitCode run_bit_budget(const Session &session, const CompressSettings &settings) {
    if (settings.method) throw Failure(bad_input, "--max-bits chooses its own method: leave out --method");
    const Guarantee guarantee = optional_guarantee(session, settings.guarantee);
    const Vector weights = read_numbers(session, settings.path);
    const Vector compressed = session.vector(), radius = session.vector();
    session.start_work();
    ProgressLine progress(session);
    const dioph_status status =
        dioph_compress_to_bits(session, weights, guarantee, settings.max_bits.value_or(0), compressed, radius);
    progress.erase();
    if (dioph_vector_size(radius) == 0) session.check(status);
    if (status != DIOPH_OK) print_message(dioph_context_message(session));

    const bool keeps_all = mpq_sgn(session.entry(radius)) < 0;
    JsonObject object;
    object.add_string("status", status == DIOPH_OK ? "kept" : status == DIOPH_WEAKER ? "weaker" : "limit");
    object.add_string("radius", keeps_all ? "infinite" : session.text(radius));
    write_weights(session, settings.output_path, compressed, longest_bits(session, weights),
                  longest_bits(session, compressed), object);
    if (!session.quiet) {
        print_aside("certified l1 radius: " + (keeps_all ? std::string("infinite") : session.text(radius)) + '\n');
    }
    return status == DIOPH_OK ? answered : stopped;
}

ExitCode run_constraint(const Session &session, const CompressSettings &settings) {
    check_constraint_options(session, settings);
    const auto &[relation, side_text] = settings.sides[0];
    const Vector side = session.number(side_text, relations[relation].option);
    const Vector weights = read_numbers(session, settings.path);
    const Vector lower =
        read_bounds(session, settings.lower.empty() ? "0" : settings.lower, dioph_vector_size(weights));
    const Vector upper = read_bounds(session, settings.upper, dioph_vector_size(weights));
    const Vector new_weights = session.vector(), new_side = session.vector();
    session.start_work();
    ProgressLine progress(session);
    const dioph_status status =
        dioph_compress_constraint(session, weights, relation, session.entry(side), lower, upper, new_weights, new_side);
    progress.erase();
    session.check(status);

    const std::string symbol = relations[relation].symbol;
    JsonObject object;
    object.add_string("relation", symbol).add_string("side", session.text(new_side));
    write_weights(session, settings.output_path, new_weights,
                  std::max(longest_bits(session, weights), longest_bits(session, side)),
                  std::max(longest_bits(session, new_weights), longest_bits(session, new_side)), object,
                  symbol + ' ' + session.text(new_side) + '\n');
    return answered;
}

} // namespace dioph::cli
