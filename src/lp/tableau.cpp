#include "lp/tableau.hpp"

#include <algorithm>

namespace dioph {
namespace {

bool is_larger(const Integer &a, const Integer &b) { return mpz_cmpabs(a.get_mpz_t(), b.get_mpz_t()) > 0; }
bool is_larger(Checked a, Checked b) { return abs(a) > abs(b); }

Rational exact_quotient(const Integer &a, const Integer &b) { return fraction(a, b); }
Rational exact_quotient(Checked a, Checked b) { return fraction(a.exact(), b.exact()); }

template <class Number>
size_t longest_entry(const std::vector<Number> &row) {
    size_t most = 0;
    for (const Number &x : row) most = std::max(most, bits(x));
    return most;
}

} // namespace

template <class Number>
BasicTableau<Number>::BasicTableau(size_t columns, Budget &budget)
    : variables_(columns), nonbasic_(columns), budget_(&budget) {
    for (size_t j = 0; j < columns; ++j) variables_[j].position = nonbasic_[j] = j;
}

template <class Number>
size_t BasicTableau<Number>::add_row(const Numbers &coefficients) {
    Numbers row(nonbasic_.size());
    Number value;
    for (size_t v = 0; v < coefficients.size(); ++v) {
        if (sgn(coefficients[v]) == 0) continue;
        const State &state = variables_[v];
        if (!state.basic) {
            add_product(row[state.position], coefficients[v], denominator_);
            continue;
        }
        budget_->spend_products(row.size(), bits(denominator_));
        for (size_t j = 0; j < row.size(); ++j) add_product(row[j], coefficients[v], entries_[state.position][j]);
    }
    budget_->spend_products(row.size(), 0);
    for (size_t j = 0; j < row.size(); ++j) add_product(value, row[j], variables_[nonbasic_[j]].value);
    entries_.push_back(std::move(row));
    values_.push_back(std::move(value));
    basic_.push_back(variables_.size());
    variables_.push_back({.basic = true, .position = entries_.size() - 1});
    return basic_.back();
}

// A variable leaves the basis only at a bound, so this one is still in the last row.
template <class Number>
void BasicTableau<Number>::remove_last_row() {
    entries_.pop_back();
    values_.pop_back();
    basic_.pop_back();
    variables_.pop_back();
}

template <class Number>
void BasicTableau<Number>::set_bounds(size_t variable, Limit lower, Limit upper) {
    State &state = variables_[variable];
    state.lower = std::move(lower);
    state.upper = std::move(upper);
    if (state.basic) return;
    if (state.lower && *state.lower > state.value) move_column(state.position, *state.lower);
    if (state.upper && state.value > *state.upper) move_column(state.position, *state.upper);
}

template <class Number>
Number BasicTableau<Number>::numerator(size_t variable) const {
    const State &state = variables_[variable];
    return state.basic ? values_[state.position] : state.value * denominator_;
}

template <class Number>
Rational BasicTableau<Number>::value(size_t variable) const {
    return exact_quotient(numerator(variable), denominator_);
}

template <class Number>
RationalVector BasicTableau<Number>::point(size_t count) const {
    RationalVector values(count);
    for (size_t v = 0; v < count; ++v) values[v] = value(v);
    return values;
}

template <class Number>
bool BasicTableau<Number>::can_move(size_t variable, int sign) const {
    const State &state = variables_[variable];
    return sign > 0 ? !state.upper || *state.upper > state.value : !state.lower || state.value > *state.lower;
}

// The way that the row's variable has to move to come within its bounds, or 0.
template <class Number>
int BasicTableau<Number>::violation(size_t row) const {
    const State &state = variables_[basic_[row]];
    if (state.lower && *state.lower * denominator_ > values_[row]) return 1;
    if (state.upper && values_[row] > *state.upper * denominator_) return -1;
    return 0;
}

// A column that can move the row's variable the way of `sign`: the one with the largest entry, or Bland's.
template <class Number>
std::optional<size_t> BasicTableau<Number>::choose_column(size_t row, int sign, bool by_least_index) const {
    std::optional<size_t> best;
    const Numbers &entries = entries_[row];
    for (size_t j = 0; j < nonbasic_.size(); ++j) {
        if (sgn(entries[j]) == 0 || !can_move(nonbasic_[j], sign * sgn(entries[j]))) continue;
        if (!best || (by_least_index ? nonbasic_[j] < nonbasic_[*best] : is_larger(entries[j], entries[*best]))) {
            best = j;
        }
    }
    return best;
}

// Repairs one violated row at a time. After a fair number of greedy pivots the least-index rule takes over, which
// cannot cycle (Dutertre and de Moura, 2006).
template <class Number>
bool BasicTableau<Number>::make_feasible() {
    for (size_t step = 0;; ++step) {
        const bool by_least_index = step > 4 * variables_.size();
        std::optional<size_t> row;
        int sign = 0;
        long worst = 0;
        budget_->spend_products(basic_.size(), 0);
        for (size_t i = 0; i < basic_.size(); ++i) {
            const int way = violation(i);
            if (way == 0) continue;
            const State &state = variables_[basic_[i]];
            const Number excess = values_[i] - (way > 0 ? *state.lower : *state.upper) * denominator_;
            const long distance = by_least_index ? -static_cast<long>(basic_[i])
                                                 : static_cast<long>(bits(excess) - longest_entry(entries_[i]));
            if (row && distance <= worst) continue;
            row = i;
            sign = way;
            worst = distance;
        }
        if (!row) return true;
        const auto column = choose_column(*row, sign, by_least_index);
        if (!column) {
            failed_at_ = *row;
            return false;
        }
        const State &leaving = variables_[basic_[*row]];
        pivot(*row, *column, sign > 0 ? *leaving.lower : *leaving.upper);
    }
}

template <class Number>
std::vector<size_t> BasicTableau<Number>::conflict() const {
    std::vector<size_t> members{basic_[failed_at_]};
    for (size_t j = 0; j < nonbasic_.size(); ++j) {
        if (sgn(entries_[failed_at_][j]) != 0) members.push_back(nonbasic_[j]);
    }
    return members;
}

template <class Number>
auto BasicTableau<Number>::ratio_test(size_t column, int sign) const -> Block {
    // The step is room / rate. Ties go to the least variable, as Bland's rule needs.
    Block block;
    Number best_room, best_rate = 1, room, rate;
    const State &moving = variables_[nonbasic_[column]];
    if (const Limit &own = sign > 0 ? moving.upper : moving.lower) {
        block.bound = &*own;
        best_room = abs(*own - moving.value);
    }
    for (size_t i = 0; i < basic_.size(); ++i) {
        const int way = sign * sgn(entries_[i][column]);
        const Limit &bound = way > 0 ? variables_[basic_[i]].upper : variables_[basic_[i]].lower;
        if (way == 0 || !bound) continue;
        room = values_[i];
        subtract_product(room, *bound, denominator_);
        room = abs(room);
        rate = abs(entries_[i][column]);
        const int order = block.bound == nullptr ? -1 : cmp(room * best_rate, best_room * rate);
        if (order > 0 || (order == 0 && (!block.row || basic_[*block.row] < basic_[i]))) continue;
        block = {i, &*bound};
        std::swap(best_room, room);
        std::swap(best_rate, rate);
    }
    return block;
}

template <class Number>
bool BasicTableau<Number>::push(size_t variable, int sign) {
    for (size_t step = 0;; ++step) {
        budget_->spend_products(3 * basic_.size(), bits(denominator_));
        const State &state = variables_[variable];
        size_t column = state.position;
        int way = sign;
        if (state.basic) {
            const auto chosen = choose_column(state.position, sign, step > 4 * variables_.size());
            if (!chosen) return true;
            column = *chosen;
            way = sign * sgn(entries_[state.position][column]);
        } else if (!can_move(variable, sign)) {
            return true;
        }
        const Block block = ratio_test(column, way);
        if (block.bound == nullptr) {
            failed_at_ = column;
            ray_sign_ = way;
            return false;
        }
        if (block.row) {
            pivot(*block.row, column, *block.bound);
        } else {
            move_column(column, *block.bound);
        }
    }
}

template <class Number>
std::vector<Number> BasicTableau<Number>::ray(size_t count) const {
    Numbers direction(count);
    for (size_t v = 0; v < count; ++v) {
        const State &state = variables_[v];
        if (state.basic) direction[v] = ray_sign_ * entries_[state.position][failed_at_];
        if (!state.basic && state.position == failed_at_) direction[v] = ray_sign_ * denominator_;
    }
    return direction;
}

template <class Number>
void BasicTableau<Number>::move_column(size_t column, const Number &value) {
    Number &current = variables_[nonbasic_[column]].value;
    const Number change = value - current;
    for (size_t i = 0; i < basic_.size(); ++i) add_product(values_[i], entries_[i][column], change);
    current = value;
}

// Edmonds's integer pivot: each new entry is a 2 by 2 determinant, which the old denominator divides exactly.
template <class Number>
void BasicTableau<Number>::pivot(size_t row, size_t column, const Number &leaving_value) {
    ++budget_->counters.pivots;
    Numbers &pivot_row = entries_[row];
    State &entering = variables_[nonbasic_[column]], &leaving = variables_[basic_[row]];
    // The pivot row, solved for the entering variable over the new denominator.
    const bool negative = sgn(pivot_row[column]) < 0;
    const Number next_denominator = abs(pivot_row[column]);
    Number change = leaving_value * denominator_ - values_[row];
    pivot_row[column] = -denominator_;
    if (negative) {
        change = -change;
    } else {
        for (Number &entry : pivot_row) entry = -entry;
    }
    const bool same_denominator = next_denominator == denominator_, divide = denominator_ != 1;
    const auto update = [&](Number &entry, const Number &factor, const Number &pivot_entry) {
        if (sgn(factor) == 0 || sgn(pivot_entry) == 0) {
            if (same_denominator || sgn(entry) == 0) return;
            entry *= next_denominator;
        } else {
            entry *= next_denominator;
            add_product(entry, factor, pivot_entry);
        }
        if (divide) divide_exactly(entry, denominator_);
    };
    for (size_t i = 0; i < basic_.size(); ++i) {
        if (i == row) continue;
        Numbers &entries = entries_[i];
        budget_->spend_products(2 * entries.size(), bits(next_denominator));
        for (size_t j = 0; j < entries.size(); ++j) {
            if (j != column) update(entries[j], entries[column], pivot_row[j]);
        }
        update(values_[i], entries[column], change);
        if (negative) entries[column] = -entries[column];
    }
    values_[row] = entering.value * next_denominator + change;
    denominator_ = next_denominator;
    leaving.value = leaving_value;
    std::swap(basic_[row], nonbasic_[column]);
    std::swap(entering.basic, leaving.basic);
    std::swap(entering.position, leaving.position);
}

template class BasicTableau<Integer>;
template class BasicTableau<Checked>;

} // namespace dioph
