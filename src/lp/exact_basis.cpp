#include "lp/exact_basis.hpp"

#include <algorithm>

namespace dioph::lp {

ExactBasis::ExactBasis(const Program &program, const Basis &basis, size_t attempt, Budget &budget)
    : program_(&program), budget_(&budget), row_is_basic_(program.rows.size()) {
    const size_t n = program.columns();
    std::vector<size_t> position(n);
    for (size_t j = 0; j < n; ++j) {
        position[j] = columns_.size();
        if (basis[j] == Place::basic) columns_.push_back(j);
    }
    Lines<const Integer *> lines;
    for (size_t i = 0; i < program.rows.size(); ++i) {
        row_is_basic_[i] = basis[n + i] == Place::basic;
        if (row_is_basic_[i]) continue;
        budget.spend(15 * program.rows[i].entries.size());
        rows_.push_back(i);
        for (const Entry &entry : program.rows[i].entries) {
            if (basis[entry.column] == Place::basic) lines.add(position[entry.column], &entry.value);
        }
        lines.end_line();
    }
    while (lines.size() < columns_.size()) lines.end_line();
    system_.emplace(std::move(lines), attempt, budget);
}

ExactBasis ExactBasis::regular(const Program &program, const Basis &basis, Budget &budget) {
    for (size_t attempt = 0;; ++attempt) {
        ExactBasis candidate(program, basis, attempt, budget);
        if (candidate.system_->is_regular()) return candidate;
    }
}

ExactBasis ExactBasis::repaired(const Program &program, Basis &basis, Budget &budget) {
    const size_t n = program.columns();
    basis.resize(n + program.rows.size(), Place::zero);
    ExactBasis first(program, basis, 0, budget);
    if (first.system_->is_regular()) return first;
    const Basis wanted = basis;
    for (const size_t j : first.columns_) basis[j] = Place::zero;
    for (const size_t i : first.rows_) basis[n + i] = Place::basic;
    for (const auto &pivot : first.system_->factors().pivots()) {
        basis[first.columns_[pivot.column]] = Place::basic;
        basis[n + first.rows_[pivot.row]] = wanted[n + first.rows_[pivot.row]];
    }
    return regular(program, basis, budget);
}

Fractions ExactBasis::complete(IntegerVector values) const {
    const size_t n = program_->columns();
    IntegerVector sides(rows_.size());
    for (size_t k = 0; k < rows_.size(); ++k) {
        const Entries &entries = program_->rows[rows_[k]].entries;
        budget_->spend_products(entries.size(), 0);
        sides[k] = values[n + rows_[k]];
        for (const Entry &entry : entries) subtract_product(sides[k], entry.value, values[entry.column]);
    }
    Fractions solved = system_->solve(sides, false, *budget_);
    for (Integer &value : values) {
        if (sgn(value) != 0) value *= solved.denominator;
    }
    for (size_t k = 0; k < columns_.size(); ++k) values[columns_[k]].swap(solved.numerators[k]);
    for (size_t i = 0; i < program_->rows.size(); ++i) {
        if (!row_is_basic_[i]) continue;
        const Entries &entries = program_->rows[i].entries;
        budget_->spend_products(entries.size(), bits(solved.denominator));
        for (const Entry &entry : entries) add_product(values[n + i], entry.value, values[entry.column]);
    }
    return {std::move(values), std::move(solved.denominator)};
}

// Adding a multiple of (row i) - (variable n + i), which is 0, does not change the form.
Fractions ExactBasis::express(IntegerVector form) const {
    const size_t n = program_->columns();
    const auto move_to_row = [&](size_t i, const Integer &multiple) {
        if (sgn(multiple) == 0) return;
        const Entries &entries = program_->rows[i].entries;
        budget_->spend_products(entries.size(), bits(multiple));
        for (const Entry &entry : entries) subtract_product(form[entry.column], entry.value, multiple);
        form[n + i] += multiple;
    };
    for (size_t i = 0; i < program_->rows.size(); ++i) {
        if (row_is_basic_[i] && sgn(form[n + i]) != 0) move_to_row(i, -form[n + i]);
    }
    IntegerVector sides(columns_.size());
    for (size_t k = 0; k < columns_.size(); ++k) sides[k] = form[columns_[k]];
    Fractions solved = system_->solve(sides, true, *budget_);
    for (Integer &value : form) {
        if (sgn(value) != 0) value *= solved.denominator;
    }
    for (size_t k = 0; k < rows_.size(); ++k) move_to_row(rows_[k], solved.numerators[k]);
    return {std::move(form), std::move(solved.denominator)};
}

} // namespace dioph::lp
