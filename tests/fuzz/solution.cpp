// The solution files of `dioph check`, as text and as JSON.
#include "cli/solution_file.hpp"
#include "fuzz/target.hpp"

using namespace dioph::cli;
using dioph::test::require;

extern "C" int LLVMFuzzerTestOneInput(const char *data, size_t size) {
    Session session;
    session.quiet = true;
    session.set(DIOPH_OPTION_MAX_EXPONENT, 400);
    session.set(DIOPH_OPTION_COMMA, static_cast<int64_t>(size % 4));
    const Texts names{"rolls", "cr\xC3\xA8me", "waste", "oven", "x", "x", "a b", "#", ""};
    try {
        require(dioph_vector_size(parse_solution(session, names, {data, size}, "fuzz")) == std::ssize(names));
    } catch (const Failure &failure) {
        require(failure.code() == bad_input && std::string_view(failure.what()).starts_with("fuzz:"));
    }
    return 0;
}
