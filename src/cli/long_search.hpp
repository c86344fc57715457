// A search that takes many calls: between checkpoints, or on many ranks.
#pragma once

#include "cli/checkpoint.hpp"
#include "cli/input.hpp"
#include "cli/stream.hpp"

namespace dioph::cli {

// What `solve` was asked for.
struct SearchOrder {
    const Session &session;
    const ModelFile &file;
    const std::string &model_bytes;
    const dioph_model *model;
    int32_t task;
    const CheckpointFile &checkpoint;
    SolutionStream *stream; // null unless solutions are listed
    ProgressLine &progress;
};

struct Searched {
    Result result;
    Stats stats;
};

// What is left of the command's limits. 0 is no limit.
struct Allowance {
    int64_t work = 0, nodes = 0, solutions = 0;

    void impose(const Session &session) const;
};

// The search, its file, and the command's limits and counters over all the calls.
class LongSearch {
  public:
    explicit LongSearch(const SearchOrder &order);
    dioph_search *search() const { return search_; }

    // Puts what is left of the limits in force, for a call on this process.
    void prepare_call() const;
    Allowance allowance() const;
    int64_t room_for_solutions() const;
    void account(const Stats &call, int64_t solutions);
    const Stats &stats() const { return stats_; }
    double seconds() const;
    // Why the command must stop, or null.
    const char *limit_reached() const;

    // Prints a solution if they are listed. False if that failed.
    bool list(const dioph_vector *solution);
    // Writes the checkpoint, if there is one. A solution that could not be printed must not pass for done, so after
    // that the file stays as it is.
    void save() const;
    // The same in mid-search, where a failure, such as a full disk, only earns a warning.
    void save_in_passing() const;
    // Saves, and says why the search stopped if it is not finished.
    Searched conclude(const std::string &reason);

  private:
    const SearchOrder &order_;
    const Allowance limits_;
    const std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
    Search search_;
    Stats stats_;
    int64_t solutions_ = 0;
    bool listing_failed_ = false;
};

// In this process: one call, or with a checkpoint one for each interval.
Searched search_here(const SearchOrder &order);

// The subcommand `solve`, with its search done by `searcher`.
using Searcher = std::function<Searched(const SearchOrder &order)>;
std::function<ExitCode()> declare_solve(Options &options, Session &session, const Searcher &searcher);

} // namespace dioph::cli
