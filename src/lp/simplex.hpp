// The simplex method with bounds, in doubles. Nothing that it says is proved: it supplies bases for the exact finish,
// and multipliers for safe bounds. Each solve starts from the last basis, and a copy is a snapshot of that state.
#pragma once

#include <memory>
#include <variant>
#include <vector>

#include "lp/exact.hpp"
#include "lp/forms.hpp"

namespace dioph::lp {

// Numbers are in the units of the image, and variables are numbered as in a program.
class Simplex {
  public:
    Simplex(const Image &image, Budget &budget);

    void set_bounds(size_t variable, Interval range) {
        const double factor = shared_->inverse_unit[variable];
        range = {range.lower * factor, range.upper * factor};
        if (range.lower != ranges_[variable].lower || range.upper != ranges_[variable].upper) rebound(variable, range);
    }
    // Replaces the cost. Copies of this simplex must not be used afterwards.
    void set_cost(Moves cost);
    void get_basis(Basis &basis) const;
    void load(const Basis &basis);
    // Leaves out fixed columns and rows that the bounds imply, if they are many, until some bound is loosened.
    void shrink();
    // Rebuilds everything from the data, which removes accumulated errors.
    void refresh();

    // It may answer `cut_off` once the objective exceeds `limit`. With `pivots` 0, it picks a generous number itself.
    Outcome solve(double limit = infinity, size_t pivots = 0);

    double objective() const { return objective_ * shared_->scaled.cost_unit; }
    // Of a column, or of a row if the simplex has not shrunk.
    double value(size_t variable) const {
        const int32_t at = layout_.position[variable];
        const double scaled = at >= 0                  ? basic_values_[at]
                              : at == Layout::left_out ? ranges_[variable].lower
                                                       : values_[~at];
        return scaled * shared_->scaled.unit[variable];
    }
    bool is_basic(size_t variable) const { return layout_.position[variable] >= 0; }
    // The rows' multipliers that are not 0: those of the objective, of a proof of infeasibility after that outcome,
    // and of the sum of rows that expresses a basic variable in the nonbasic ones.
    void multipliers(std::vector<Cell<double>> &out) const;
    void farkas_multipliers(std::vector<Cell<double>> &out);
    void row_multipliers(size_t variable, std::vector<Cell<double>> &out);
    Hint hint(Outcome outcome) const;
    size_t bytes() const;

  private:
    struct Candidate {
        uint32_t column;
        double size, ratio;
    };
    // What copies have in common. All from `column` on is scratch space.
    struct Shared {
        Scaled scaled;
        std::vector<double> inverse_unit{};
        std::vector<double> column{};
        std::vector<Candidate> candidates{};
        std::vector<Cell<double>> moves{};
        std::vector<uint32_t> kept_rows{}, kept_columns{};
    };
    static constexpr double primal_tolerance = 1e-8, dual_tolerance = 1e-10, pivot_tolerance = 1e-9;
    static constexpr size_t none = SIZE_MAX;

    size_t width() const { return layout_.nonbasic.size(); }
    size_t height() const { return layout_.basic.size(); }
    void rebound(size_t variable, Interval range);
    void reload(const Basis &basis);
    bool is_implied(size_t row) const;
    void rest(size_t q, bool at_upper);
    void move_to_end(size_t q, bool upper);
    void apply_moves();
    void compute_costs();
    void shift_cost(size_t q, double change);
    void remove_shifts();
    void scaled_row_multipliers(size_t r, double factor, std::vector<Cell<double>> &out);
    template <class Form>
    void exchange(Form &form, size_t r, size_t q, const double *row, bool to_upper);

    void make_dual_feasible();
    void perturb();
    template <class Form>
    size_t choose_leaving(const Form &form) const;
    size_t choose_entering(const double *row, double sign, double excess);
    template <class Form>
    Outcome run_dual(Form &form, double limit, size_t &pivots);

    size_t choose_improving(const std::vector<double> &weights) const;
    size_t choose_blocking(double sign, double &step) const;
    template <class Form>
    Outcome run_primal(Form &form, size_t &pivots);

    std::shared_ptr<Shared> shared_;
    Budget *budget_;
    std::variant<DenseForm, SparseForm> form_;
    Layout layout_;
    std::vector<Interval> ranges_; // of each variable
    std::vector<double> shifts_;   // of each variable's cost, or empty
    std::vector<double> basic_values_;
    // Of each column of T. The last three are 0 or 1.
    std::vector<double> values_, costs_, can_rise_, can_fall_, movable_;
    std::vector<Cell<double>> pending_; // moves of nonbasic variables that basic_values_ does not reflect yet
    size_t failed_row_ = 0;
    double objective_ = 0;
    bool dual_feasible_ = false, shrunk_ = false, must_reload_ = false;
};

} // namespace dioph::lp
