#include "cli/guarantee.hpp"

#include "cli/input.hpp"

namespace dioph::cli {

void add_guarantee_options(Options &options, GuaranteeChoice &choice) {
    options.push_back(
        text_option("--l1", "B", "Keep the sign of w.b for integer b with |b1| + ... + |bn| <= B", choice.radius));
    options.push_back(
        text_option("--box", "FILE", "Keep it for integer b with each |bi| at most FILE's number", choice.box_path));
    options.push_back(choice_option("--preset", {"subset-sums", "cliques", "flows", "lp", "matroid"},
                                    "Keep what this kind of problem needs",
                                    [&choice](int32_t preset) { choice.preset = preset; }));
    options.push_back(
        text_option("--delta", "D", "For --preset lp: the largest entry of the matrix (1)", choice.delta));
}

Guarantee optional_guarantee(const Session &session, const GuaranteeChoice &choice) {
    if (int{!choice.radius.empty()} + int{!choice.box_path.empty()} + int{choice.preset.has_value()} > 1) {
        throw Failure(bad_input, "give only one of --l1, --box and --preset");
    }
    if (!choice.delta.empty() && choice.preset != DIOPH_KEEP_LP)
        throw Failure(bad_input, "--delta goes with --preset lp");
    Guarantee made;
    if (!choice.radius.empty()) {
        session.check(
            dioph_guarantee_new_l1(session, session.entry(session.number(choice.radius, "--l1")), made.out()));
    } else if (!choice.box_path.empty()) {
        session.check(dioph_guarantee_new_box(session, read_numbers(session, choice.box_path), made.out()));
    } else if (choice.preset) {
        const Vector delta = choice.delta.empty() ? Vector() : session.number(choice.delta, "--delta");
        session.check(dioph_guarantee_new_preset(session, *choice.preset,
                                                 choice.delta.empty() ? nullptr : session.entry(delta), made.out()));
    }
    return made;
}

Guarantee required_guarantee(const Session &session, const GuaranteeChoice &choice) {
    Guarantee made = optional_guarantee(session, choice);
    if (made == nullptr) throw Failure(bad_input, "say what to keep: --l1 B, --box FILE or --preset NAME");
    return made;
}

} // namespace dioph::cli
