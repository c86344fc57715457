#include <algorithm>
#include <list>

#include "cli/mpi/messages.hpp"
#include "cli/mpi/ranks.hpp"

namespace dioph::cli::mpi {
namespace {

Setup setup_of(const SearchOrder &order) {
    Setup setup{order.task, order.file.format, order.stream != nullptr, {}, order.file.path, order.model_bytes};
    for (int32_t option = 0; option <= DIOPH_OPTION_MAX_OBJECT_BYTES; ++option) {
        setup.options.push_back(order.session.get(option));
    }
    return setup;
}

// The whole search stays here, with the pieces of the parts that are out. So it can be saved at any moment without
// asking anyone, and a rank that dies takes only its unreturned work with it.
class Coordinator {
  public:
    Coordinator(const SearchOrder &order, int workers)
        : order_(order), session_(order.session), whole_(order), setup_(packed(setup_of(order))), set_up_(workers + 1) {
        for (int rank = workers; rank > 0; --rank) idle_.push_back(rank);
    }
    ~Coordinator() {
        for (const Errand &errand : errands_) notify(errand.rank, Tag::halt);
        for (size_t out = errands_.size(); out > 0; --out) receive();
    }
    Coordinator(const Coordinator &) = delete;
    Coordinator &operator=(const Coordinator &) = delete;

    Searched run() {
        constexpr double seconds_between_looks = 0.01;
        for (steer(); !errands_.empty(); steer()) {
            if (const auto message = receive(seconds_between_looks)) take_back(*message);
        }
        Searched searched = whole_.conclude(reason_.value_or(""));
        if (failed_) throw Failure(failed_->code, failed_->why);
        return searched;
    }

  private:
    struct Errand {
        int rank;
        Search part; // as it was handed out
        bool recalled = false;
    };

    void steer() {
        if (const char *reason = whole_.limit_reached()) stop(reason);
        if (reason_) return;
        if (unsaved_ && whole_.seconds() >= saved_at_ + order_.checkpoint.interval / 4) save();
        while (!idle_.empty() && !reason_ && hand_out()) continue;
        recall_for_idle_ranks();
    }

    // A rank may already be dead, and then the whole job has about a second to live. So saving comes before waiting.
    void stop(const std::string &reason) {
        if (reason_) return;
        reason_ = reason;
        for (const Errand &errand : errands_) notify(errand.rank, Tag::halt);
        if (unsaved_ && !errands_.empty()) save();
    }

    void save() {
        whole_.save_in_passing();
        saved_at_ = whole_.seconds();
        unsaved_ = false;
    }

    bool hand_out() {
        Search part;
        whole_.prepare_call();
        const dioph_status status = dioph_search_split(session_, whole_.search(), part.out());
        status == DIOPH_STOPPED ? stop(dioph_context_message(session_)) : session_.check(status);
        const Stats division = stats_of(session_);
        whole_.account(division, 0);
        unsaved_ = unsaved_ || division.work > 0;
        if (part == nullptr) return false;
        const int rank = idle_.back();
        if (!set_up_[rank]) send(rank, Tag::setup, setup_);
        set_up_[rank] = true;
        send(rank, Tag::part, packed(Part{whole_.allowance(), seconds_out(), bytes_of(session_, part)}));
        errands_.push_back({rank, std::move(part)});
        idle_.pop_back();
        return true;
    }

    // A part takes the best point out with it and brings its own back. Pauses cost, and better points get rarer, so
    // the exchanges do too.
    double seconds_out() const {
        constexpr double shortest = 0.5, longest = 60, share_of_the_run = 0.05;
        double seconds = std::numeric_limits<double>::infinity();
        if (!order_.checkpoint.path.empty()) seconds = order_.checkpoint.interval;
        const bool optimises = order_.task == DIOPH_TASK_LEXMIN ||
                               (order_.task == DIOPH_TASK_SOLVE && dioph_model_objective_count(order_.model) > 0);
        if (!optimises && order_.stream == nullptr) return seconds;
        return std::min(seconds, std::clamp(share_of_the_run * whole_.seconds(), shortest, longest));
    }

    // A part that comes back unfinished comes in several pieces. The oldest parts are likely to be the largest.
    void recall_for_idle_ranks() {
        auto errand = errands_.begin();
        for (size_t k = 0; k < idle_.size() && errand != errands_.end(); ++k, ++errand) {
            if (!std::exchange(errand->recalled, true)) notify(errand->rank, Tag::recall);
        }
    }

    void take_back(const Message &message) {
        const auto errand = std::find_if(errands_.begin(), errands_.end(),
                                         [&](const Errand &out) { return out.rank == message.source; });
        const Search as_sent = std::move(errand->part);
        errands_.erase(errand);
        idle_.push_back(message.source);
        if (message.tag == Tag::returned) return merge(unpacked<Returned>(message.bytes), as_sent);
        const auto failed = unpacked<Failed>(message.bytes);
        stop(failed.code == stopped ? failed.why : "a rank failed");
        if (failed.code == stopped || failed_) return;
        failed_ = {failed.code, "rank " + std::to_string(message.source) + ": " + failed.why};
    }

    // A part with more solutions than the cap now leaves room for is done again, so that the cap is exact.
    void merge(const Returned &returned, const dioph_search *as_sent) {
        const bool fits = returned.solutions <= whole_.room_for_solutions();
        whole_.account(returned.stats, fits ? returned.solutions : 0);
        const Search part = search_of(session_, order_.model, order_.task, returned.search);
        session_.check(dioph_search_merge(session_, whole_.search(), fits ? part : as_sent));
        unsaved_ = true;
        if (fits && order_.stream != nullptr) list(returned);
        if (returned.interrupted) stop("cancelled");
        if (dioph_result_outcome(result_of(session_, whole_.search())) != DIOPH_OUTCOME_LIMIT) stop("");
    }

    void list(const Returned &returned) {
        const Vector solution = session_.vector(dioph_model_variable_count(order_.model));
        const char *value = returned.listed.c_str();
        for (int64_t k = 0; k < returned.solutions; ++k) {
            for (int64_t j = 0; j < dioph_vector_size(solution); ++j) {
                session_.check(dioph_vector_set_text(session_, solution, j, value));
                value += std::char_traits<char>::length(value) + 1;
            }
            whole_.list(solution);
        }
    }

    const SearchOrder &order_;
    const Session &session_;
    LongSearch whole_;
    const std::string setup_;
    std::vector<bool> set_up_; // by rank
    std::vector<int> idle_;
    std::list<Errand> errands_;         // the oldest first
    std::optional<std::string> reason_; // set once it is stopping
    std::optional<Failed> failed_;
    double saved_at_ = 0;
    bool unsaved_ = false;
};

} // namespace

Searched coordinate(const SearchOrder &order, int workers) { return Coordinator(order, workers).run(); }

} // namespace dioph::cli::mpi
