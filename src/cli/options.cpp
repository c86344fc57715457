#include "cli/options.hpp"

#include <strings.h>

#include <array>
#include <cctype>

namespace dioph::cli {
namespace {

int64_t parse_count(std::string text, const std::string &option) {
    const std::string complaint = option + ": expected a whole number of at least 0, found '" + text + "'";
    const size_t suffix =
        text.empty() ? std::string::npos : std::string_view("kmg").find(static_cast<char>(text.back() | 0x20));
    const int shift = suffix == std::string::npos ? 0 : 10 * static_cast<int>(suffix + 1);
    if (shift != 0) text.pop_back();
    const Session scratch;
    const Vector number = scratch.vector(1);
    int64_t count = 0;
    if (dioph_vector_set_text(scratch, number, 0, text.c_str()) != DIOPH_OK ||
        dioph_vector_get_int64(scratch, number, 0, &count) != DIOPH_OK || count < 0 ||
        count > std::numeric_limits<int64_t>::max() >> shift) {
        throw Failure(bad_input, complaint);
    }
    return count << shift;
}

double parse_seconds(const Session &session, const std::string &text) {
    double seconds = std::numeric_limits<double>::infinity();
    if (strcasecmp(text.c_str(), "inf") == 0) return seconds;
    const dioph_status status = dioph_vector_get_double(session, session.number(text, "--time-limit"), 0, &seconds);
    if (status != DIOPH_OK || seconds < 0) {
        throw Failure(bad_input, "--time-limit: expected seconds, at least 0, found '" + text + "'");
    }
    return seconds;
}

void add_size_limits(Options &options, Session &session) {
    struct Limit {
        const char *name, *help;
        int32_t option;
    };
    constexpr std::array<Limit, 7> limits{{
        {"--max-digits", "Digits in a number", DIOPH_OPTION_MAX_DIGITS},
        {"--max-exponent", "Size of an exponent", DIOPH_OPTION_MAX_EXPONENT},
        {"--max-variables", "Variables in a model", DIOPH_OPTION_MAX_VARIABLES},
        {"--max-rows", "Rows in a model", DIOPH_OPTION_MAX_ROWS},
        {"--max-line-bytes", "Bytes in a line", DIOPH_OPTION_MAX_LINE_BYTES},
        {"--max-input-bytes", "Bytes in a file, once unpacked", DIOPH_OPTION_MAX_INPUT_BYTES},
        {"--max-object-bytes", "Memory for a model, matrix or result", DIOPH_OPTION_MAX_OBJECT_BYTES},
    }};
    for (const Limit &limit : limits) {
        options.push_back(context_option(session, limit.name, "N", limit.help, limit.option));
        options.back().help += " (" + std::to_string(session.get(limit.option)) + ")";
        options.back().group = "Size limits";
    }
}

} // namespace

Option flag(const char *names, const char *help, bool &target) {
    return {names, "", help, [&target](const std::string &) { target = true; }};
}

Option text_option(const char *names, const char *value, const char *help, std::string &target) {
    return {names, value, help, [&target, names](const std::string &text) {
                if (text.empty()) throw Failure(bad_input, std::string(names) + ": expected a value, found nothing");
                target = text;
            }};
}

Option count_option(const char *names, const char *value, const char *help, std::function<void(int64_t)> take) {
    return {names, value, help,
            [names, take = std::move(take)](const std::string &text) { take(parse_count(text, names)); }};
}

Option choice_option(const char *names, const Texts &words, const char *help, std::function<void(int32_t)> take) {
    std::string listed;
    for (const std::string &word : words) listed += (listed.empty() ? "" : "|") + word;
    return {names, listed, help, [names, words, listed, take = std::move(take)](const std::string &text) {
                for (size_t i = 0; i < words.size(); ++i) {
                    if (strcasecmp(words[i].c_str(), text.c_str()) == 0) return take(static_cast<int32_t>(i));
                }
                throw Failure(bad_input, std::string(names) + ": expected " + listed + ", found '" + text + "'");
            }};
}

Option context_option(Session &session, const char *names, const char *value, const char *help, int32_t option) {
    return count_option(names, value, help, [&session, option](int64_t count) { session.set(option, count); });
}

Option required(Option option) {
    option.required = true;
    return option;
}

void add_common_options(Options &options, Session &session) {
    session.set(DIOPH_OPTION_THREADS, 0);
    const size_t first = options.size();
    options.push_back(flag("--json", "Print one JSON object, with every exact number as a string", session.json));
    options.push_back(flag("-q,--quiet", "Print no warnings, notes or progress", session.quiet));
    options.push_back(
        context_option(session, "--threads", "T", "Threads in a search (all cores)", DIOPH_OPTION_THREADS));
    options.push_back({"--time-limit", "S", "Stop after S seconds",
                       [&session](const std::string &text) { session.time_limit = parse_seconds(session, text); }});
    options.push_back(count_option("--work-limit", "N", "Stop after N units of work, about 1e9 a second",
                                   [&session](int64_t units) { session.work_limit = units; }));
    options.push_back(choice_option("--comma", {"detect", "separator", "decimal", "thousands"},
                                    "What a comma between digits means",
                                    [&session](int32_t meaning) { session.set(DIOPH_OPTION_COMMA, meaning); }));
    for (size_t i = first; i < options.size(); ++i) options[i].group = "Common options";
    add_size_limits(options, session);
}

void add_search_options(Options &options, Session &session) {
    options.push_back(choice_option("--method", {"auto", "kannan", "lenstra"}, "How to search (auto)",
                                    [&session](int32_t method) { session.set(DIOPH_OPTION_METHOD, method); }));
    options.push_back({"--force-shortening", "", "Make kannan and lenstra decompose every equality, long or not",
                       [&session](const std::string &) { session.set(DIOPH_OPTION_FORCE_SHORTENING, 1); }});
    options.push_back(context_option(session, "--node-limit", "N", "Stop after N nodes", DIOPH_OPTION_NODE_LIMIT));
}

} // namespace dioph::cli
