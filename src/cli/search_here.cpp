// A search in this process.
#include "cli/long_search.hpp"
#include "cli/pace.hpp"

namespace dioph::cli {
namespace {

Searched search_in_one_call(const SearchOrder &order) {
    const Session &session = order.session;
    Result result;
    if (order.task == DIOPH_TASK_ENUMERATE) {
        const dioph_solution_callback receive = order.stream != nullptr ? SolutionStream::receive : nullptr;
        session.check(dioph_enumerate(session, order.model, receive, order.stream, result.out()));
    } else {
        const auto solve = order.task == DIOPH_TASK_LEXMIN ? dioph_lexmin : dioph_solve;
        session.check(solve(session, order.model, result.out()));
    }
    order.progress.erase();
    session.print_notes("note");
    return {std::move(result), stats_of(session)};
}

// Runs the search, and pauses it for each checkpoint.
class Checkpointing {
  public:
    explicit Checkpointing(const SearchOrder &order) : order_(order), whole_(order) {
        dioph_context_set_progress(order.session, on_progress, this);
    }
    ~Checkpointing() { dioph_context_set_progress(order_.session, nullptr, nullptr); }
    Checkpointing(const Checkpointing &) = delete;
    Checkpointing &operator=(const Checkpointing &) = delete;

    Searched run() {
        while (run_once() == DIOPH_STOPPED) {
            if (const char *reason = whole_.limit_reached()) return whole_.conclude(reason);
            if (!pausing_) return whole_.conclude(dioph_context_message(order_.session));
            whole_.save_in_passing();
        }
        return whole_.conclude("");
    }

  private:
    dioph_status run_once() {
        const Session &session = order_.session;
        whole_.prepare_call();
        pace_.begin();
        pausing_ = false;
        solutions_ = 0;
        const bool one_by_one = order_.stream != nullptr || whole_.allowance().solutions != 0;
        const dioph_status status =
            dioph_search_run(session, whole_.search(), one_by_one ? on_solution : nullptr, this);
        if (status != DIOPH_STOPPED) session.check(status);
        whole_.account(stats_of(session), solutions_);
        if (*dioph_context_notes(session) != '\0') order_.progress.erase();
        session.print_notes("note");
        return status;
    }

    static int32_t on_progress(void *user, const dioph_context *context) {
        Checkpointing &self = *static_cast<Checkpointing *>(user);
        const int64_t nodes = self.whole_.stats().nodes + dioph_context_counter(context, DIOPH_COUNTER_NODES);
        self.order_.progress.show(self.whole_.seconds(), nodes);
        self.pace_.observe(context);
        self.pausing_ = self.pace_.should_pause(self.order_.checkpoint.interval);
        return self.pausing_ ? 1 : 0;
    }

    static int32_t on_solution(void *user, const dioph_vector *point) {
        Checkpointing &self = *static_cast<Checkpointing *>(user);
        self.pace_.note_progress();
        ++self.solutions_;
        return self.whole_.list(point) ? 0 : 1;
    }

    const SearchOrder &order_;
    LongSearch whole_;
    Pace pace_;
    bool pausing_ = false;
    int64_t solutions_ = 0;
};

} // namespace

Searched search_here(const SearchOrder &order) {
    return order.checkpoint.path.empty() ? search_in_one_call(order) : Checkpointing(order).run();
}

} // namespace dioph::cli
