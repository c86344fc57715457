// Making pieces, and sinks that several engines need.
#pragma once

#include "solver/engine.hpp"

namespace dioph {

using Engine = std::function<void(const Model &model, Goal goal, Sink &sink)>;

// With no rows, the whole model.
inline Piece piece_of(std::vector<Row> rows, Bound bound = {}, double share = 1) {
    return {[rows = std::move(rows)] { return rows; }, std::move(bound), share};
}

// For an engine whose model has one row more than the outer sink knows of.
class RestrictedSink : public ForwardingSink {
  public:
    RestrictedSink(Row row, Sink &outer) : ForwardingSink(outer), row_(std::move(row)) {}
    void give(Piece piece) override {
        piece.rows = [row = row_, rows = std::move(piece.rows)] {
            std::vector<Row> all = rows();
            all.push_back(row);
            return all;
        };
        ForwardingSink::give(std::move(piece));
    }

  private:
    Row row_;
};

// Remembers that nothing more is wanted, for an engine that nests another.
class WatchingSink : public ForwardingSink {
  public:
    using ForwardingSink::ForwardingSink;
    bool found(const RationalVector &point) override { return wanted = ForwardingSink::found(point); }
    bool wanted = true;
};

} // namespace dioph
