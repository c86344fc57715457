// Changes of variables that keep integrality.
#pragma once

#include <memory>
#include <vector>

#include "model/model.hpp"
#include "numbers/matrix.hpp"
#include "solver/engine.hpp"

namespace dioph {

// x = origin + the sum of y_k * axes[k]. The axes are independent. The first `integers` of the y are integer
// variables, and only their axes touch the integer variables among the x, with integer entries.
struct Frame {
    RationalVector origin;
    std::vector<Terms> axes;
    size_t integers = 0;
    std::vector<bool> is_integer; // of each x
    // Further independent directions, along which a point stands for the same y.
    std::vector<Terms> ignored_axes;
};

// The frame whose y are the x, with the integer ones first.
Frame identity_frame(const std::vector<Variable> &variables);
// The same points, with the integer y replaced by `origin` + z . basis for a unimodular `basis`.
Frame rebased(const Frame &frame, const IntegerVector &origin, const IntegerMatrix &basis, Budget &budget);

RationalVector to_outer(const Frame &frame, const RationalVector &y);

// The same program in y. Bounds become rows, unless they hold a single y. Rows that become constant are dropped if
// they hold, and kept with no terms if they do not.
Model substitute(const Model &model, const Frame &frame, Budget &budget);

// Rows in x that say the same as these rows in y, for the points of the frame.
std::vector<Row> rows_to_outer(const Frame &frame, const std::vector<Row> &rows);

// Lets an engine work in y for a sink that expects x.
class FramedSink : public ForwardingSink {
  public:
    FramedSink(Frame frame, Sink &outer);
    bool found(const RationalVector &point) override;
    void give(Piece piece) override;

  private:
    struct Shared;
    std::shared_ptr<Shared> shared_;
};

} // namespace dioph
