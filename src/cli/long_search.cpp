#include "cli/long_search.hpp"

#include <algorithm>

#include "cli/output.hpp"
#include "cli/signals.hpp"

namespace dioph::cli {
namespace {

int64_t rest_of(int64_t limit, int64_t used) { return limit == 0 ? 0 : std::max<int64_t>(limit - used, 1); }

} // namespace

void Allowance::impose(const Session &session) const {
    session.set(DIOPH_OPTION_WORK_LIMIT, work);
    session.set(DIOPH_OPTION_NODE_LIMIT, nodes);
    session.set(DIOPH_OPTION_SOLUTION_LIMIT, solutions);
}

LongSearch::LongSearch(const SearchOrder &order)
    : order_(order),
      limits_{order.session.work_limit, order.session.get(DIOPH_OPTION_NODE_LIMIT),
              order.task == DIOPH_TASK_ENUMERATE ? order.session.get(DIOPH_OPTION_SOLUTION_LIMIT) : 0},
      search_(open_search(order.session, order.model, order.task, order.checkpoint)) {}

void LongSearch::prepare_call() const {
    order_.session.start_work();
    allowance().impose(order_.session);
}

Allowance LongSearch::allowance() const {
    return {rest_of(limits_.work, stats_.work), rest_of(limits_.nodes, stats_.nodes),
            rest_of(limits_.solutions, solutions_)};
}

int64_t LongSearch::room_for_solutions() const {
    return limits_.solutions == 0 ? std::numeric_limits<int64_t>::max() : limits_.solutions - solutions_;
}

void LongSearch::account(const Stats &call, int64_t solutions) {
    for (const auto sum : {&Stats::nodes, &Stats::shortened, &Stats::reduction_steps, &Stats::pivots, &Stats::work}) {
        stats_.*sum += call.*sum;
    }
    stats_.peak_bits = std::max(stats_.peak_bits, call.peak_bits);
    solutions_ += solutions;
}

double LongSearch::seconds() const {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
}

const char *LongSearch::limit_reached() const {
    const auto spent = [](int64_t limit, int64_t used) { return limit != 0 && used >= limit; };
    if (interrupted()) return "cancelled";
    if (listing_failed_) return "a solution could not be printed";
    if (spent(limits_.solutions, solutions_)) return "the solution limit was reached";
    if (spent(limits_.nodes, stats_.nodes)) return "the node limit was reached";
    if (spent(limits_.work, stats_.work)) return "the work limit was reached";
    return order_.session.time_left() == 0 ? "the time limit was reached" : nullptr;
}

bool LongSearch::list(const dioph_vector *solution) {
    if (order_.stream != nullptr && !listing_failed_) {
        listing_failed_ = SolutionStream::receive(order_.stream, solution) != 0;
    }
    return !listing_failed_;
}

void LongSearch::save() const {
    if (order_.checkpoint.path.empty() || listing_failed_) return;
    write_output(order_.checkpoint.path, bytes_of(order_.session, search_));
}

void LongSearch::save_in_passing() const {
    try {
        save();
    } catch (const Failure &failure) {
        order_.progress.erase();
        print_message(std::string("warning: ") + failure.what() + "; the search goes on");
    }
}

Searched LongSearch::conclude(const std::string &reason) {
    Searched searched{result_of(order_.session, search_), stats_};
    order_.progress.erase();
    if (dioph_result_outcome(searched.result) != DIOPH_OUTCOME_LIMIT) {
        save_in_passing();
    } else if (!listing_failed_) {
        save();
        const std::string &path = order_.checkpoint.path;
        if (!order_.session.quiet) print_message("note: " + reason + (path.empty() ? "" : "; saved in " + path));
    }
    searched.stats.seconds = seconds();
    return searched;
}

} // namespace dioph::cli
