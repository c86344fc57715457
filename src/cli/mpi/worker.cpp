#include <algorithm>

#include "cli/mpi/messages.hpp"
#include "cli/mpi/ranks.hpp"
#include "cli/pace.hpp"
#include "cli/signals.hpp"

namespace dioph::cli::mpi {
namespace {

class Worker {
  public:
    Worker(const Session &session, Setup setup, bool only_worker_here) : session_(session), setup_(std::move(setup)) {
        for (size_t option = 0; option < setup_.options.size(); ++option) {
            session.set(static_cast<int32_t>(option), setup_.options[option]);
        }
        if (session.get(DIOPH_OPTION_THREADS) == 0 && !only_worker_here) session.set(DIOPH_OPTION_THREADS, 1);
        Allowance().impose(session);
        model_ = parse_model(session, {setup_.model_name, setup_.format}, setup_.model_bytes);
    }

    Returned search(const Part &part) {
        const Search search = search_of(session_, model_, setup_.task, part.search);
        returned_ = {};
        interval_ = part.seconds;
        recalled_ = false;
        pace_.begin();
        part.allowance.impose(session_);
        dioph_context_set_progress(session_, on_progress, this);
        const bool one_by_one = setup_.listing || part.allowance.solutions != 0;
        const dioph_status status = dioph_search_run(session_, search, one_by_one ? on_solution : nullptr, this);
        if (failure_) std::rethrow_exception(std::exchange(failure_, nullptr));
        if (status != DIOPH_STOPPED) session_.check(status);
        returned_.stats = stats_of(session_);
        returned_.interrupted = interrupted();
        returned_.search = bytes_of(session_, search);
        return std::move(returned_);
    }

  private:
    static int32_t on_progress(void *user, const dioph_context *context) {
        Worker &self = *static_cast<Worker *>(user);
        while (const auto notice = receive_notice()) {
            if (notice == Tag::halt) return 1;
            self.recalled_ = true;
        }
        self.pace_.observe(context);
        return (self.recalled_ ? self.pace_.can_pause() : self.pace_.should_pause(self.interval_)) ? 1 : 0;
    }

    // Solutions travel with their part, so they are printed exactly when it is merged.
    static int32_t on_solution(void *user, const dioph_vector *point) {
        constexpr size_t most_bytes_held = size_t{1} << 22;
        Worker &self = *static_cast<Worker *>(user);
        self.pace_.note_progress();
        ++self.returned_.solutions;
        if (!self.setup_.listing) return 0;
        try {
            for (const std::string &value : self.session_.texts(point)) self.returned_.listed.append(value) += '\0';
        } catch (...) {
            self.failure_ = std::current_exception();
        }
        return self.failure_ || self.returned_.listed.size() >= most_bytes_held ? 1 : 0;
    }

    const Session &session_;
    const Setup setup_;
    Model model_;
    Pace pace_;

    // Of the current part.
    Returned returned_;
    double interval_ = 0;
    bool recalled_ = false;
    std::exception_ptr failure_;
};

Failed failed_by_exception() {
    try {
        throw;
    } catch (const Failure &failure) {
        return {failure.code(), failure.what()};
    } catch (const std::bad_alloc &) {
        return {internal_fault, "out of memory"};
    } catch (const std::exception &error) {
        return {internal_fault, std::string("internal fault: ") + error.what()};
    }
}

} // namespace

// The model is read when the first part comes, so that a failure has a message to answer. A recall or a halt that
// crossed a returning part is ignored.
void work(bool only_worker_here) {
    Session session;
    session.quiet = true;
    const CancelOnSignal cancel(session);
    std::string setup;
    std::optional<Worker> worker;
    for (Message message = receive(); message.tag != Tag::quit; message = receive()) {
        if (message.tag == Tag::setup) setup = std::move(message.bytes);
        if (message.tag != Tag::part) continue;
        try {
            if (!worker) worker.emplace(session, unpacked<Setup>(setup), only_worker_here);
            send(coordinator, Tag::returned, packed(worker->search(unpacked<Part>(message.bytes))));
        } catch (...) {
            send(coordinator, Tag::failed, packed(failed_by_exception()));
        }
    }
}

} // namespace dioph::cli::mpi
