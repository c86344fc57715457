#include "solver/search/team.hpp"

#include "solver/search/thread.hpp"
#include "solver/search/worker.hpp"

namespace dioph {
namespace {

Jobs jobs_from(std::vector<Piece> &pieces) {
    Jobs jobs;
    for (Piece &piece : pieces) {
        const Outlook outlook = outlook_of(piece);
        jobs.push_back({std::move(piece), outlook});
    }
    pieces.clear();
    return jobs;
}

// The calling thread. It alone changes the search and the caller's budget, which holds the sums over all threads.
class Team : private CallerDuties {
  public:
    Team(Search &search, const RunOptions &options, Budget &budget)
        : pool_(jobs_from(search.pieces), budget.counters),
          search_(search),
          budget_(budget),
          findings_(search, options, budget),
          assignment_{search, findings_, options, budget, pool_},
          own_(assignment_, 0, this),
          first_work_(budget.counters.work) {
        for_each_piece(search, [&](const Piece &piece) { lent_.add(outlook_of(piece)); });
        if (const Bound &value = findings_.cutoff()) {
            pool_.offer(std::make_shared<const Incumbent>(Incumbent{search.point.value_or(RationalVector()), *value}));
        }
    }
    Team(const Team &) = delete;
    Team &operator=(const Team &) = delete;
    ~Team() override { end_threads(); }

    void run() {
        for (own_.work(); !pool_.over(); own_.work()) serve();
        end_threads();
        const char *reason = pool_.conclusion();
        gather();
        const bool settled = search_.pieces.empty() || (findings_.goal() == Goal::any && search_.point);
        if (!settled) budget_.stop(budget_.stop_reason() != nullptr ? budget_.stop_reason() : reason);
    }

  private:
    struct Helper {
        Helper(const Assignment &assignment, size_t seat) : worker(assignment, seat, nullptr) {}
        Worker worker;
        std::thread thread;
    };

    void serve() override {
        budget_.counters = pool_.totals();
        if (budget_.seconds() >= next_display_) show_progress();
        check_limits();
        if (pool_.has_post()) deliver();
        if (budget_.counters.work - first_work_ >= assignment_.options.patience) recruit();
    }

    void list(const RationalVector &solution) override {
        findings_.list(solution);
        if (const char *reason = budget_.stop_reason()) pool_.halt(reason);
    }

    // The callback may be slow, so the limits are looked at between its calls.
    void deliver() {
        for (const RationalVector &solution : pool_.collect()) {
            list(solution);
            check_limits();
        }
    }

    void check_limits() {
        if (budget_.stop_reason() != nullptr) return;
        try {
            budget_.poll();
        } catch (const Stopped &stopped) {
            findings_.pause();
            pool_.halt(stopped.reason);
        }
    }

    void show_progress() {
        constexpr double seconds_between_displays = 0.01;
        next_display_ = budget_.seconds() + seconds_between_displays;
        Outlook left = pool_.outlook();
        left.add(lent_);
        findings_.show_progress(left.share, left.bound);
        const auto best = pool_.incumbent();
        if (best && findings_.goal() == Goal::best) findings_.show_objective(to_double(best->value));
    }

    void recruit() {
        if (seats_ == 0) {
            const size_t asked = assignment_.options.threads;
            pool_.set_seats(seats_ = asked == 0 ? available_cores() : asked);
        }
        while (helpers_.size() + 1 < seats_ && helpers_.size() + 1 < pool_.useful_threads()) {
            Helper &helper = helpers_.emplace_back(assignment_, helpers_.size() + 1);
            helper.thread = start_thread([&worker = helper.worker] {
                while (worker.work()) continue;
            });
        }
    }

    void end_threads() {
        pool_.halt(nullptr);
        for (Helper &helper : helpers_) {
            if (helper.thread.joinable()) helper.thread.join();
        }
    }

    void gather() {
        budget_.counters = pool_.totals();
        show_progress();
        for (Job &job : pool_.left_over()) search_.pieces.push_back(std::move(job.piece));
        deliver();
        if (const auto best = pool_.incumbent()) findings_.improve(best->point);
        gather_from(own_);
        for (const Helper &helper : helpers_) gather_from(helper.worker);
    }

    void gather_from(const Worker &worker) {
        search_.count += worker.count;
        if (!search_.point) search_.point = worker.sample;
        if (budget_.notes.find(worker.notes) == std::string::npos) budget_.notes += worker.notes;
    }

    Pool pool_;
    Search &search_;
    Budget &budget_;
    Findings findings_;
    const Assignment assignment_;
    Worker own_;
    std::list<Helper> helpers_;
    Outlook lent_;
    const uint64_t first_work_;
    size_t seats_ = 0; // 0 until the search has shown that it is not a small one
    double next_display_ = 0;
};

} // namespace

void run_team(Search &search, const RunOptions &options, Budget &budget) {
    budget.spend(1);
    Team(search, options, budget).run();
}

} // namespace dioph
