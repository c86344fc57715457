// The file of --checkpoint.
#pragma once

#include <string_view>

#include "cli/options.hpp"

namespace dioph::cli {

using Search = Handle<dioph_search, dioph_search_free>;

struct CheckpointFile {
    std::string path; // empty for none
    double interval = 60;
};
// --checkpoint and --checkpoint-interval.
void add_checkpoint_options(Options &options, const Session &session, CheckpointFile &file);

// The search in the file if that exists, and otherwise a new one. It refuses a file that it could not write later.
Search open_search(const Session &session, const dioph_model *model, int32_t task, const CheckpointFile &file);

std::string bytes_of(const Session &session, const dioph_search *search);
Search search_of(const Session &session, const dioph_model *model, int32_t task, std::string_view bytes);
Result result_of(const Session &session, const dioph_search *search);

} // namespace dioph::cli
