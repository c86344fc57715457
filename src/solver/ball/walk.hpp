// Schnorr-Euchner enumeration of the ball, pruned by cuts. It fixes z from the last level down to level 1, and leaves
// level 0, a line of points, to exact arithmetic. It is a plain value: it throws nothing, and a copy goes its own way.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "solver/ball/cuts.hpp"
#include "solver/ball/geometry.hpp"

namespace dioph::ball {

// The integers from `first` to `last`.
struct Span {
    int64_t first = 0, last = -1;

    bool empty() const { return first > last; }
    int64_t size() const { return empty() ? 0 : last - first + 1; }
};

// The points whose z at `level` is in `span`, and whose z at the levels above are `above`.
struct Branch {
    size_t level = 0;
    Span span;
    std::vector<int64_t> above;
    double share = 0;
};

class Walk {
  public:
    // The geometry must outlive the walk.
    explicit Walk(const Geometry &geometry);

    // Goes on until it is at a line, or has finished all levels below `ceiling`, or has visited `nodes` nodes. Returns
    // how many it visited.
    uint64_t run(uint64_t nodes, size_t ceiling);
    size_t level() const { return level_; }
    bool finished() const { return level_ == geometry_->dimension; }
    bool at_line() const { return level_ == 0; }
    // At a line: the values of z_0 that may be solutions, and z at each level (entry 0 means nothing).
    Span line() const { return levels_[0].whole; }
    const std::vector<int64_t> &values() const { return values_; }
    void leave_line() { level_ = 1; }
    // At a line: these of its points.
    Branch branch_of_line(Span span) const { return branch_of(0, span, 0); }

    // Takes out the branch nearest the root that is not begun, if its share is at least `least_share` and some other
    // work is left.
    std::optional<Branch> split_off(double least_share);
    // Takes out all that is left above the line.
    std::vector<Branch> split_all();
    // The estimated share of the tree that is still to come.
    double share_left() const;

    // The values of a level that are still to come: from `next` outwards to `last`.
    struct Cursor {
        int64_t next, last;
    };
    // The state of the current level. Going back to it forgets what was visited since, all of which must lie below.
    struct Mark {
        size_t level;
        Cursor down, up;
    };
    Mark mark() const { return {level_, levels_[level_].down, levels_[level_].up}; }
    void go_back(const Mark &mark);

    // From now on, visits only nodes of level k whose sum of t_j^2 is at most squares[k]. This loses solutions.
    void narrow(const std::vector<double> &squares);

  private:
    struct Level {
        double step, inverse_step, square_radius;
        double offset, centre; // t = offset + z * step, which is 0 at the centre
        double above;          // the sum of t_j^2 over the levels above
        int64_t base;          // the first of the four values around the centre
        Cuts::Four coordinates, weights, norms;
        Span whole;
        Cursor down, up;
    };

    bool place(size_t k, double offset, double above);
    bool screen(size_t k);
    bool visit(size_t k, int64_t value, bool upward);
    Span rest_of(size_t k, bool upward) const;
    double share_of(size_t k, Span span) const;
    Branch branch_of(size_t k, Span span, double share) const;

    const Geometry *geometry_;
    Cuts cuts_;
    std::vector<Level> levels_;
    std::vector<int64_t> values_;
    Table offsets_; // row k: the t_j for j < k if the levels below k were 0
    size_t level_;
};

} // namespace dioph::ball
