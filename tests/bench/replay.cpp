// Estimates the efficiency of dioph-mpi on more ranks than there are here. Usage: replay MODEL
//
// It counts the model's solutions twice on one core: unbroken, and cut into parts whose subtrees it times. Then it
// plays the coordinator's policy on a simulated clock. A recalled part falls into parts in the proportions of one of
// the measured cuts, and each part pays the measured cost of preparing again.
#include <algorithm>
#include <cmath>
#include <cstdio>
#include <ctime>
#include <list>
#include <queue>
#include <stdexcept>
#include <utility>

#include "search/searching.hpp"

using namespace dioph::test;

namespace {

struct Measured {
    double unbroken = 0;       // all times are seconds of CPU
    double first_division = 0; // on rank 0, while all wait
    double extra_per_part = 0, service_per_part = 0;
    std::vector<std::vector<double>> cuts; // for each, the shares of its parts in the time that was left
    size_t parts = 0;
};

template <class Body>
double timed(Body body) {
    const std::clock_t start = std::clock();
    body();
    return static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
}

class Recorder {
  public:
    explicit Recorder(const char *path) : problem_(context_, {}, DIOPH_TASK_ENUMERATE) {
        if (dioph_model_read_file(context_, path, DIOPH_FORMAT_DETECT, problem_.model.out()) != DIOPH_OK) {
            throw std::runtime_error(context_.message());
        }
    }

    Measured measure() {
        constexpr int64_t slices = 12;
        SearchHandle whole = problem_.fresh(), cut = problem_.fresh();
        measured_.unbroken = timed([&] { assert_ok(dioph_search_run(context_, whole, nullptr, nullptr)); });
        const int64_t slice = context_.counter(DIOPH_COUNTER_WORK) / slices;
        measured_.first_division = timed([&] { problem_.split(problem_.fresh()); });
        const double total = subtree_time(cut, slice);
        if (measured_.parts == 0) throw std::runtime_error("the search is too short to be divided");
        assert_true(problem_.answer(cut).count == problem_.answer(whole).count);
        measured_.extra_per_part = std::max(0.0, total - measured_.unbroken) / double(measured_.parts);
        measured_.service_per_part /= double(measured_.parts);
        return measured_;
    }

  private:
    // Runs a search for one slice of work as a worker would, and what is then left as parts.
    double subtree_time(SearchHandle &search, int64_t slice) {
        std::string returned;
        context_.set(DIOPH_OPTION_WORK_LIMIT, slice);
        double own = timed([&] {
            dioph_search_run(context_, search, nullptr, nullptr);
            returned = problem_.saved(search);
        });
        context_.set(DIOPH_OPTION_WORK_LIMIT, 0);
        measured_.service_per_part += timed([&] { assert_ok(problem_.load(returned, search)); });
        std::vector<std::string> parts;
        for (bool more = true; more;) {
            const double splitting = timed([&] {
                const SearchHandle part = problem_.split(search);
                more = part != nullptr;
                if (more) parts.push_back(problem_.saved(part));
            });
            // Dividing a lone piece is search, which rank 0 does only when no part is out.
            (context_.counter(DIOPH_COUNTER_WORK) > 0 ? own : measured_.service_per_part) += splitting;
        }
        std::vector<double> times;
        double below = 0;
        for (const std::string &sent : parts) {
            SearchHandle part;
            const double loading = timed([&] { assert_ok(problem_.load(sent, part)); });
            below += times.emplace_back(loading + subtree_time(part, parts.size() == 1 ? 2 * slice : slice));
            measured_.service_per_part += timed([&] { assert_ok(dioph_search_merge(context_, search, part)); });
        }
        for (double &time : times) time /= below;
        measured_.parts += parts.size();
        if (parts.size() > 1) measured_.cuts.push_back(times);
        return own + below;
    }

    Context context_;
    Problem problem_;
    Measured measured_;
};

// The coordinator of src/cli/mpi, with a part reduced to the seconds that it needs.
class Replay {
  public:
    Replay(const Measured &measured, size_t workers, uint64_t seed)
        : measured_(measured), idle_(workers), random_(seed) {}

    // The wall time of a search that takes `scale` times as long as the measured one. Its first division, which is
    // mostly reduction, is assumed to grow with the square root of that.
    double seconds(double scale) {
        now_ = measured_.first_division * std::sqrt(scale);
        cut(measured_.unbroken * scale - now_);
        for (hand_out(); !errands_.empty(); hand_out()) {
            recall();
            take_back();
        }
        return now_;
    }

  private:
    static constexpr double latency = 0.002, tick = 0.05; // of a message, and of the progress callback
    struct Errand {
        double start, end, left = 0;
        bool recalled = false;
    };

    void cut(double work) {
        const auto &shares = measured_.cuts[random_.word() % measured_.cuts.size()];
        for (const double share : shares) waiting_.push(share * work);
    }

    void hand_out() {
        for (; idle_ > 0 && !waiting_.empty(); --idle_, waiting_.pop()) {
            now_ += measured_.service_per_part;
            errands_.push_back({now_ + latency, now_ + latency + measured_.extra_per_part + waiting_.top()});
        }
    }

    // A worker stops at a tick, once it has prepared and then seen progress from one tick to the next.
    void recall() {
        auto errand = errands_.begin();
        for (size_t k = 0; k < idle_ && errand != errands_.end(); ++k, ++errand) {
            if (std::exchange(errand->recalled, true)) continue;
            const double earliest = std::max({now_ + latency - errand->start, measured_.extra_per_part, 2 * tick});
            const double stop = errand->start + tick * std::ceil(earliest / tick);
            errand->left = std::max(0.0, errand->end - stop);
            errand->end -= errand->left;
        }
    }

    void take_back() {
        const auto first = std::min_element(errands_.begin(), errands_.end(),
                                            [](const Errand &a, const Errand &b) { return a.end < b.end; });
        now_ = std::max(now_, first->end + latency);
        if (first->left > 0) cut(first->left);
        errands_.erase(first);
        ++idle_;
    }

    const Measured &measured_;
    size_t idle_;
    Random random_;
    double now_ = 0;
    std::priority_queue<double> waiting_;
    std::list<Errand> errands_;
};

void print_estimates(const Measured &measured) {
    constexpr int repeats = 5;
    std::printf("measured: %.1f s unbroken, %.2f s for the first division, %zu cuts into %zu parts\n",
                measured.unbroken, measured.first_division, measured.cuts.size(), measured.parts);
    std::printf("each part: %.1f ms more on its worker, %.2f ms on rank 0\n\n", 1e3 * measured.extra_per_part,
                1e3 * measured.service_per_part);
    std::printf("ESTIMATES\none core (s)  ranks  wall (s)  efficiency\n");
    for (const double scale : {1.0, 100.0, 10000.0}) {
        for (const size_t ranks : {3, 64, 1024}) {
            double wall = 0;
            for (int seed = 0; seed < repeats; ++seed)
                wall += Replay(measured, ranks - 1, seed).seconds(scale) / repeats;
            const double alone = measured.unbroken * scale;
            std::printf("%12.0f  %5zu  %8.1f  %9.0f%%\n", alone, ranks, wall, 100 * alone / (wall * double(ranks - 1)));
        }
    }
}

} // namespace

int main(int argc, char **argv) {
    try {
        if (argc != 2) throw std::runtime_error("usage: replay MODEL");
        print_estimates(Recorder(argv[1]).measure());
        return 0;
    } catch (const std::exception &error) {
        std::fprintf(stderr, "%s\n", error.what());
        return 2;
    }
}
