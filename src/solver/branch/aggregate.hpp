// The search for sums of a few rows that round to good cuts (Marchand and Wolsey, 2001). It only proposes.
#pragma once

#include <optional>
#include <vector>

#include "solver/branch/mir.hpp"

namespace dioph::branch {

class Aggregator {
  public:
    Aggregator(const Problem &problem, const Image &image, Vertex &vertex, Budget &budget);

    // Starts from one row, and adds others to cancel continuous columns that are far from their bounds.
    std::vector<Constraint> cuts_from(size_t row);

  private:
    // A variable of the sum as its distance from a bound.
    struct Shifted {
        uint32_t variable;
        double entry, distance, width;
    };

    void add(size_t row, double factor);
    double room(size_t variable) const;
    void substitute_variable_bounds();
    bool cancel_farthest();
    std::optional<double> shift_to_bounds();
    double efficacy(double side, double divisor) const;
    std::optional<Constraint> round_sum();

    const Problem &problem_;
    const Image &image_;
    Vertex &vertex_;
    Budget &budget_;
    lp::Lines<double> columns_;
    std::vector<Cell<double>> multipliers_;
    std::vector<double> sum_;
    std::vector<uint32_t> support_;
    std::vector<uint8_t> in_support_;
    std::vector<Shifted> shifted_;
};

} // namespace dioph::branch
