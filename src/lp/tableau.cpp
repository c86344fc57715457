#include "lp/tableau.hpp"

namespace dioph {

Tableau::Tableau(size_t columns, Budget &budget) : variables_(columns), nonbasic_(columns), budget_(&budget) {
    for (size_t j = 0; j < columns; ++j) variables_[j].position = nonbasic_[j] = j;
}

size_t Tableau::add_row(const IntegerVector &coefficients) {
    IntegerVector row(nonbasic_.size());
    Integer value;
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
void Tableau::remove_last_row() {
    entries_.pop_back();
    values_.pop_back();
    basic_.pop_back();
    variables_.pop_back();
}

void Tableau::set_bounds(size_t variable, IntegerBound lower, IntegerBound upper) {
    State &state = variables_[variable];
    state.lower = std::move(lower);
    state.upper = std::move(upper);
    if (state.basic) return;
    if (state.lower && state.value < *state.lower) move_column(state.position, *state.lower);
    if (state.upper && state.value > *state.upper) move_column(state.position, *state.upper);
}

Integer Tableau::numerator(size_t variable) const {
    const State &state = variables_[variable];
    return state.basic ? values_[state.position] : state.value * denominator_;
}

RationalVector Tableau::point(size_t count) const {
    RationalVector values(count);
    for (size_t v = 0; v < count; ++v) values[v] = value(v);
    return values;
}

bool Tableau::can_move(size_t variable, int sign) const {
    const State &state = variables_[variable];
    return sign > 0 ? !state.upper || state.value < *state.upper : !state.lower || state.value > *state.lower;
}

// The way that the row's variable has to move to come within its bounds, or 0.
int Tableau::violation(size_t row) const {
    const State &state = variables_[basic_[row]];
    if (state.lower && values_[row] < *state.lower * denominator_) return 1;
    if (state.upper && values_[row] > *state.upper * denominator_) return -1;
    return 0;
}

// A column that can move the row's variable the way of `sign`: the one with the largest entry, or Bland's.
std::optional<size_t> Tableau::choose_column(size_t row, int sign, bool by_least_index) const {
    std::optional<size_t> best;
    const IntegerVector &entries = entries_[row];
    for (size_t j = 0; j < nonbasic_.size(); ++j) {
        if (sgn(entries[j]) == 0 || !can_move(nonbasic_[j], sign * sgn(entries[j]))) continue;
        if (!best || (by_least_index ? nonbasic_[j] < nonbasic_[*best]
                                     : mpz_cmpabs(entries[j].get_mpz_t(), entries[*best].get_mpz_t()) > 0)) {
            best = j;
        }
    }
    return best;
}

// Repairs one violated row at a time. After a fair number of greedy pivots the least-index rule takes over, which
// cannot cycle (Dutertre and de Moura, 2006).
bool Tableau::make_feasible() {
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
            const Integer excess = values_[i] - (way > 0 ? *state.lower : *state.upper) * denominator_;
            const long distance = by_least_index ? -static_cast<long>(basic_[i])
                                                 : static_cast<long>(bits(excess) - max_bits(entries_[i]));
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

std::vector<size_t> Tableau::conflict() const {
    std::vector<size_t> members{basic_[failed_at_]};
    for (size_t j = 0; j < nonbasic_.size(); ++j) {
        if (sgn(entries_[failed_at_][j]) != 0) members.push_back(nonbasic_[j]);
    }
    return members;
}

Tableau::Block Tableau::ratio_test(size_t column, int sign) const {
    // The step is room / rate. Ties go to the least variable, as Bland's rule needs.
    Block block;
    Integer best_room, best_rate = 1, room, rate;
    const State &moving = variables_[nonbasic_[column]];
    if (const IntegerBound &own = sign > 0 ? moving.upper : moving.lower) {
        block.bound = &*own;
        best_room = abs(*own - moving.value);
    }
    for (size_t i = 0; i < basic_.size(); ++i) {
        const int way = sign * sgn(entries_[i][column]);
        const IntegerBound &bound = way > 0 ? variables_[basic_[i]].upper : variables_[basic_[i]].lower;
        if (way == 0 || !bound) continue;
        room = values_[i];
        subtract_product(room, *bound, denominator_);
        room = abs(room);
        rate = abs(entries_[i][column]);
        const int order = block.bound == nullptr ? -1 : cmp(room * best_rate, best_room * rate);
        if (order > 0 || (order == 0 && (!block.row || basic_[*block.row] < basic_[i]))) continue;
        block = {i, &*bound};
        best_room.swap(room);
        best_rate.swap(rate);
    }
    return block;
}

bool Tableau::push(size_t variable, int sign) {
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

IntegerVector Tableau::ray(size_t count) const {
    IntegerVector direction(count);
    for (size_t v = 0; v < count; ++v) {
        const State &state = variables_[v];
        if (state.basic) direction[v] = ray_sign_ * entries_[state.position][failed_at_];
        if (!state.basic && state.position == failed_at_) direction[v] = ray_sign_ * denominator_;
    }
    return direction;
}

void Tableau::move_column(size_t column, const Integer &value) {
    Integer &current = variables_[nonbasic_[column]].value;
    const Integer change = value - current;
    for (size_t i = 0; i < basic_.size(); ++i) add_product(values_[i], entries_[i][column], change);
    current = value;
}

// Edmonds's integer pivot: each new entry is a 2 by 2 determinant, which the old denominator divides exactly.
void Tableau::pivot(size_t row, size_t column, const Integer &leaving_value) {
    ++budget_->counters.pivots;
    IntegerVector &pivot_row = entries_[row];
    State &entering = variables_[nonbasic_[column]], &leaving = variables_[basic_[row]];
    // The pivot row, solved for the entering variable over the new denominator.
    const bool negative = sgn(pivot_row[column]) < 0;
    const Integer next_denominator = abs(pivot_row[column]);
    Integer change = leaving_value * denominator_ - values_[row];
    pivot_row[column] = -denominator_;
    if (negative) {
        change = -change;
    } else {
        for (Integer &entry : pivot_row) entry = -entry;
    }
    const bool same_denominator = next_denominator == denominator_, divide = denominator_ != 1;
    const auto update = [&](Integer &entry, const Integer &factor, const Integer &pivot_entry) {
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
        IntegerVector &entries = entries_[i];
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

} // namespace dioph
