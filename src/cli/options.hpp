// What a subcommand declares about its arguments. Only parse.cpp sees CLI11, which is slow to compile.
#pragma once

#include <functional>

#include "cli/session.hpp"

namespace dioph::cli {

struct Option {
    std::string names; // "-o,--output"; a name without a dash is positional, and required
    std::string value; // its name in the help; empty for a flag; in brackets if it is a count that may be left out
    std::string help;
    std::function<void(const std::string &)> take;
    bool required = false;
    std::string group = "Options";
};
using Options = std::vector<Option>;

Option flag(const char *names, const char *help, bool &target);
Option text_option(const char *names, const char *value, const char *help, std::string &target);
// A whole number of at least 0, such as 1000, 1e6, or 64M for 64 * 2^20.
Option count_option(const char *names, const char *value, const char *help, std::function<void(int64_t)> take);
// Passes the position of the word that was chosen, in any case.
Option choice_option(const char *names, const Texts &words, const char *help, std::function<void(int32_t)> take);
// Sets one of the context's options to a count.
Option context_option(Session &session, const char *names, const char *value, const char *help, int32_t option);
Option required(Option option);

// --json, --quiet, --threads, the limits on work and size, and --comma: every subcommand has them.
void add_common_options(Options &options, Session &session);
// --method, --force-shortening and --node-limit.
void add_search_options(Options &options, Session &session);

} // namespace dioph::cli
