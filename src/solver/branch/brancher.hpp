// The choice of a column to split: pseudo-costs, made reliable by trial splits (Achterberg, Koch and Martin, 2005).
#pragma once

#include <optional>
#include <vector>

#include "solver/branch/relaxation.hpp"

namespace dioph::branch {

struct Choice {
    enum class Kind { split, tightened, closed } kind = Kind::split;
    Fractional at{};
    bool up_first = false;
    double bounds[2] = {-infinity, -infinity}; // proved, for the lower part and the upper part
};

// From 0 to 1: how near a decision came to closing its node.
inline double effect_of(bool closed, size_t inferences) {
    return closed ? 1 : static_cast<double>(inferences) / static_cast<double>(inferences + 10);
}

class Brancher {
  public:
    explicit Brancher(size_t columns) : records_(2 * columns) {}

    // Among the relaxation's fractional columns. With `trials` it may instead tighten the domain or close the node.
    Choice choose(Relaxation &relaxation, bool trials);
    // What a split did: the rise of the objective per unit moved, if that is known, and its effect.
    void observe(Change decision, std::optional<double> gain, double effect);
    // The expected rise of the objective.
    double gain(const Fractional &at, bool up) const;
    uint64_t trial_work() const { return trial_work_; }

  private:
    struct Record {
        double gains = 0, measured = 0, effects = 0, tried = 0;

        void add(std::optional<double> gain, double effect);
    };
    struct Trial {
        double gain, bound;
    };

    const Record &record(size_t column, bool up) const { return records_[2 * column + (up ? 1 : 0)]; }
    double score(const Relaxation &relaxation, const Fractional &at, double down, double up) const;
    Trial attempt(Relaxation &relaxation, const Fractional &at, bool up, double objective);

    std::vector<Record> records_;
    Record all_;
    std::vector<std::pair<double, Fractional>> ranked_;
    std::optional<lp::Simplex> saved_;
    uint64_t trial_work_ = 0;
};

} // namespace dioph::branch
