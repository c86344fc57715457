// dioph verify
#include <gmpxx.h>

#include <memory>

#include "cli/command.hpp"
#include "cli/guarantee.hpp"
#include "cli/input.hpp"
#include "cli/json.hpp"
#include "cli/output.hpp"
#include "cli/progress.hpp"

namespace dioph::cli {
namespace {

struct VerifySettings {
    std::string path, other_path;
    GuaranteeChoice guarantee;
};

// With the matroid preset the witness has one entry more, whose weight is 1.
std::string value_on(const Session &session, const Vector &weights, const Vector &witness) {
    mpq_class sum;
    for (int64_t i = 0; i < dioph_vector_size(witness); ++i) {
        const mpq_class entry(session.entry(witness, i));
        if (sgn(entry) == 0) continue;
        sum += i < dioph_vector_size(weights) ? entry * mpq_class(session.entry(weights, i)) : entry;
    }
    return sum.get_str();
}

void print_status(const Session &session, const std::string &status) {
    print(session.json ? JsonObject().add_string("status", status).line() : "status      " + status + '\n');
}

void print_witness(const Session &session, const Vector &witness, const Texts &values) {
    const Texts entries = session.texts(witness);
    if (session.json) {
        JsonObject object;
        object.add_string("status", "differ").add("witness", json_strings(entries)).add("values", json_strings(values));
        return print(object.line());
    }
    std::string text = "status      differ\nb          ";
    for (const std::string &entry : entries) text.append(" ").append(entry);
    print(text + "\nw.b         " + values[0] + "\nother.b     " + values[1] + '\n');
}

ExitCode run_verify(const Session &session, const VerifySettings &settings) {
    if (settings.path == "-" && settings.other_path == "-") {
        throw Failure(bad_input, "only one file can be standard input");
    }
    const Guarantee guarantee = required_guarantee(session, settings.guarantee);
    const Vector weights = read_numbers(session, settings.path), other = read_numbers(session, settings.other_path);
    const Vector witness = session.vector();
    int32_t agree = 0;
    session.start_work();
    ProgressLine progress(session);
    const dioph_status status = dioph_verify(session, weights, other, guarantee, &agree, witness);
    progress.erase();
    if (status == DIOPH_STOPPED) print_status(session, "limit");
    session.check(status);
    if (agree != 0) {
        print_status(session, "agree");
    } else {
        print_witness(session, witness, {value_on(session, weights, witness), value_on(session, other, witness)});
    }
    return answered;
}

} // namespace

Action verify_command(Options &options, Session &session) {
    const auto settings = std::make_shared<VerifySettings>();
    options.push_back(text_option("FILE", "", "The weights w", settings->path));
    options.push_back(text_option("OTHER", "", "The weights that stand in for them", settings->other_path));
    add_guarantee_options(options, settings->guarantee);
    add_search_options(options, session);
    return [&session, settings] { return run_verify(session, *settings); };
}

} // namespace dioph::cli
