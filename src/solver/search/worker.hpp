// One thread of a team: it takes pieces from the pool, and gives some back when another thread has none.
#pragma once

#include "solver/search/findings.hpp"
#include "solver/search/pool.hpp"

namespace dioph {

// What the workers of a stage have in common. Apart from the pool, they only read it.
struct Assignment {
    const Search &search; // for stage_model()
    const Findings &findings;
    const RunOptions &options;
    const Budget &budget; // its limits and its clock
    Pool &pool;
};

// What the calling thread does besides searching. Neither call throws Stopped: they halt the pool.
class CallerDuties {
  public:
    virtual ~CallerDuties() = default;
    // Called often, for the limits, the callbacks and the starting of threads.
    virtual void serve() = 0;
    virtual void list(const RationalVector &solution) = 0;
};

class Worker : public PieceSink {
  public:
    // `duties` is null except on the calling thread.
    Worker(const Assignment &assignment, size_t seat, CallerDuties *duties);

    // Searches one piece, if the pool has one. A failure goes to the pool.
    bool work() noexcept;

    void counted(const Integer &solutions) override { count += solutions; }
    const Bound &cutoff() override;
    bool wants_work() override;
    void report(double share_done, double bound) override;

    // What is collected when the stage ends.
    Integer count;
    std::optional<RationalVector> sample; // Goal::count: one of the solutions
    std::string notes;

  private:
    void search_piece();
    void take(const RationalVector &point) override;
    void keep(Piece piece) override;
    void stay_in_touch();
    void exchange();
    void account();

    const Assignment &assignment_;
    Pool &pool_;
    const size_t seat_;
    CallerDuties *const duties_;
    Bound cutoff_;
    uint64_t improvements_seen_ = 0;

    // Of the current piece.
    Budget budget_;
    Counters accounted_;
    double share_done_ = 0, bound_ = 0;
    uint64_t first_work_ = 0;
    std::optional<uint64_t> next_gift_; // the work after which it parts with a piece
};

} // namespace dioph
