#include "cli/checkpoint.hpp"

#include <filesystem>

#include "cli/input.hpp"
#include "cli/output.hpp"

namespace dioph::cli {
namespace {

double parse_interval(const Session &session, const std::string &text) {
    double seconds = 0;
    const Vector number = session.number(text, "--checkpoint-interval");
    if (dioph_vector_get_double(session, number, 0, &seconds) != DIOPH_OK || seconds <= 0) {
        throw Failure(bad_input, "--checkpoint-interval: expected seconds, more than 0, found '" + text + "'");
    }
    return seconds;
}

bool holds_checkpoint(const std::string &path) {
    std::error_code missing;
    const std::filesystem::file_status status = std::filesystem::status(path, missing);
    if (path == "-" || (exists(status) && !is_regular_file(status))) {
        throw Failure(bad_input, "--checkpoint: " + path + " is not a plain file");
    }
    require_writable(path);
    return exists(status);
}

} // namespace

void add_checkpoint_options(Options &options, const Session &session, CheckpointFile &file) {
    options.push_back(
        text_option("--checkpoint", "FILE", "Save the search in FILE, and resume from it if it exists", file.path));
    options.push_back({"--checkpoint-interval", "S", "Seconds between checkpoints (60)",
                       [&session, &file](const std::string &text) { file.interval = parse_interval(session, text); }});
}

Search open_search(const Session &session, const dioph_model *model, int32_t task, const CheckpointFile &file) {
    Search search;
    if (file.path.empty() || !holds_checkpoint(file.path)) {
        session.check(dioph_search_new(session, model, task, search.out()));
        return search;
    }
    const std::string bytes = read_input(session, file.path);
    try {
        search = search_of(session, model, task, bytes);
    } catch (const Failure &failure) {
        throw Failure(failure.code(), file.path + ": " + failure.what() + "; to start afresh, name a new file");
    }
    if (!session.quiet) print_message("note: resuming from " + file.path);
    return search;
}

std::string bytes_of(const Session &session, const dioph_search *search) {
    Buffer buffer;
    session.check(dioph_buffer_new(session, buffer.out()));
    session.check(dioph_search_save(session, search, buffer));
    return {dioph_buffer_data(buffer), static_cast<size_t>(dioph_buffer_size(buffer))};
}

Search search_of(const Session &session, const dioph_model *model, int32_t task, std::string_view bytes) {
    Search search;
    session.check(dioph_search_load(session, model, task, bytes.data(), std::ssize(bytes), search.out()));
    return search;
}

Result result_of(const Session &session, const dioph_search *search) {
    Result result;
    session.check(dioph_search_result(session, search, result.out()));
    return result;
}

} // namespace dioph::cli
