// A dense exact simplex tableau for small systems, in integers over one common denominator. Every entry is a minor of
// the input, so its length is polynomial however many pivots are made. Bounds can change between calls, and each call
// starts from the last basis.
#pragma once

#include <optional>
#include <vector>

#include "model/model.hpp"
#include "numbers/budget.hpp"
#include "numbers/checked.hpp"
#include "numbers/matrix.hpp"

namespace dioph {

using IntegerBound = std::optional<Integer>;

// Number is Integer or Checked.
template <class Number>
class BasicTableau {
  public:
    using Numbers = std::vector<Number>;
    using Limit = std::optional<Number>;

    // Variables 0 ... columns - 1, without bounds.
    BasicTableau(size_t columns, Budget &budget);

    // A new variable, without bounds, that equals coefficients . (the first variables).
    size_t add_row(const Numbers &coefficients);
    // Removes the newest variable, which has never had a bound.
    void remove_last_row();
    // lower <= upper.
    void set_bounds(size_t variable, Limit lower, Limit upper);
    const Limit &lower(size_t variable) const { return variables_[variable].lower; }
    const Limit &upper(size_t variable) const { return variables_[variable].upper; }

    // Moves to a point within all bounds, if there is one.
    bool make_feasible();
    // After make_feasible() has failed: variables whose bounds contradict each other, none of them needlessly.
    std::vector<size_t> conflict() const;
    // From a feasible point, moves `variable` as far as it goes up (`sign` 1) or down (-1). False if there is no end.
    bool push(size_t variable, int sign);
    // After push() has failed: the endless direction, in the first `count` variables.
    Numbers ray(size_t count) const;

    // A variable's value is its numerator over the denominator, which is positive.
    Number numerator(size_t variable) const;
    const Number &denominator() const { return denominator_; }
    Rational value(size_t variable) const;
    RationalVector point(size_t count) const;

  private:
    struct State {
        Limit lower{}, upper{};
        Number value{}; // while it is not basic
        bool basic = false;
        size_t position = 0; // its row or column
    };
    // The row that first stops a moving column, and the bound it stops at. With no row, the column's own bound.
    struct Block {
        std::optional<size_t> row;
        const Number *bound = nullptr;
    };

    bool can_move(size_t variable, int sign) const;
    int violation(size_t row) const;
    std::optional<size_t> choose_column(size_t row, int sign, bool by_least_index) const;
    Block ratio_test(size_t column, int sign) const;
    void move_column(size_t column, const Number &value);
    void pivot(size_t row, size_t column, const Number &leaving_value);

    // basic_[i] = (entries_[i] . the nonbasic variables) / denominator_, and that dot product is values_[i].
    std::vector<Numbers> entries_;
    Numbers values_;
    Number denominator_ = 1;
    std::vector<State> variables_;
    std::vector<size_t> basic_, nonbasic_;
    size_t failed_at_ = 0; // the row of the conflict, or the column of the ray
    int ray_sign_ = 0;
    Budget *budget_;
};

using Tableau = BasicTableau<Integer>;

// The rows and bounds of a model, whose variables come first. Nothing if some lower side is above its upper side.
std::optional<Tableau> tableau_of(const Model &model, Budget &budget);

} // namespace dioph
