// Random mixed-integer models whose answers exhaustive search can give.
#pragma once

#include <algorithm>
#include <map>

#include "lp/oracle.hpp"
#include "model/check.hpp"
#include "support/test.hpp"

namespace dioph::test {

// The integer variables come first. Every feasible assignment is in `answers`, with its least objective.
struct Case {
    Model model{};
    size_t integers = 0;
    std::map<IntegerVector, Rational> answers{};
};

struct Family {
    long integers = 5, continuous = 0, rows = 4, width = 2;
    Integer magnitude = 0; // coefficients are small multiples of it, plus something small
    bool thin = false;     // sides that miss or meet a point by 10^-30
};

inline Rational coefficient(Random &random, const Family &family, long size) {
    Rational value = random.between(-size, size);
    if (!random.one_in(4)) value += family.magnitude * random.between(-3, 3);
    return random.one_in(12) ? value / random.between(2, 7) : value;
}

// Rows pass through or near the points in `marks`, so that solutions lie exactly on faces.
inline Row random_row(Random &random, const Family &family, const Model &model, const RationalMatrix &marks) {
    Row row;
    const long size = random.one_in(3) ? 1 : random.one_in(2) ? 6 : 40, sparseness = random.between(1, 3);
    const bool positive = random.one_in(3);
    for (size_t j = 0; j < model.variables.size(); ++j) {
        const Rational value = coefficient(random, family, size);
        if (random.one_in(sparseness)) row.terms.push_back({j, positive ? abs(value) : value});
    }
    normalize(row.terms);
    if (!model.rows.empty() && random.one_in(8)) row.terms = model.rows[random.word() % model.rows.size()].terms;
    const auto margin = [&]() -> Rational {
        if (family.thin && random.one_in(2)) return fraction(random.between(-1, 2), power(10, 30));
        return random.one_in(2) ? Rational(0) : fraction(random.between(-2, 4 * size), 2);
    };
    const Rational first = evaluate(row.terms, marks[0]), second = evaluate(row.terms, marks[random.between(0, 1)]);
    const long kind = random.between(0, 6);
    if (kind < 4) row.lower = std::min(first, second) - margin();
    if (kind > 2 || kind == 0) row.upper = std::max(first, second) + margin();
    return row;
}

inline void enumerate(Case &made, Model &fixed, IntegerVector &values) {
    if (values.size() < made.integers) {
        const size_t j = values.size();
        const Variable &variable = made.model.variables[j];
        for (Integer x = ceil_of(*variable.lower); x <= *variable.upper; ++x) {
            fixed.variables[j].lower = fixed.variables[j].upper = x;
            values.push_back(x);
            enumerate(made, fixed, values);
            values.pop_back();
        }
    } else if (made.integers < fixed.variables.size()) {
        const LpSolution solution = solve_by_tableau(fixed);
        if (solution.status == LpStatus::optimal) made.answers[values] = solution.value;
    } else if (const RationalVector point = to_rationals(values); is_feasible(made.model, point)) {
        made.answers[values] = evaluate(made.model.objectives[0], point);
    }
}

// A continuous variable may be free, or switched off by an integer one. The objective is kept bounded below.
inline Case random_case(Random &random, const Family &family) {
    Case made{.integers = static_cast<size_t>(random.between((family.integers + 1) / 2, family.integers))};
    Model &model = made.model;
    RationalMatrix marks(2);
    for (size_t j = 0; j < made.integers; ++j) {
        const long least = random.one_in(3) ? random.between(-3, 2) : 0, most = least + random.between(1, family.width);
        model.variables.push_back({true, least - fraction(random.one_in(9) ? 1 : 0, 2), most});
        for (RationalVector &mark : marks) mark.emplace_back(random.between(least, most));
    }
    for (long k = family.continuous == 0 ? 0 : random.between(1, family.continuous); k > 0; --k) {
        Variable &variable = model.variables.emplace_back(Variable{.integer = false});
        if (!random.one_in(4)) variable.lower = random.one_in(3) ? fraction(-1, 3) : 0;
        if (random.one_in(2)) variable.upper = fraction(random.between(12, 40), random.between(1, 4));
        for (RationalVector &mark : marks) mark.push_back(fraction(random.between(0, 3), random.between(1, 3)));
        if (!random.one_in(3)) continue;
        const Terms terms{{random.word() % made.integers, -random.between(3, 50)}, {model.variables.size() - 1, 1}};
        model.rows.push_back({.terms = terms, .upper = std::max(Rational(0), evaluate(terms, marks[0]))});
    }
    for (long i = random.between(1, family.rows); i > 0; --i)
        model.rows.push_back(random_row(random, family, model, marks));
    RationalVector cost;
    const long size = random.one_in(3) ? 1 : 30, kind = random.between(0, 7);
    for (size_t j = 0; j < model.variables.size(); ++j) {
        cost.push_back(coefficient(random, kind < 4 ? Family{} : family, size));
        if (kind == 0) cost.back() *= power(10, 25 * j);
        if (kind == 1 && j >= made.integers) cost.back() = 0;
    }
    model.objectives.push_back({sparse(cost), fraction(random.between(-9, 9), 2)});
    if (solve_by_tableau(model).status == LpStatus::unbounded) return random_case(random, family);
    Model fixed = model;
    IntegerVector values;
    enumerate(made, fixed, values);
    return made;
}

// Puts x_a + factor * x_b + shift in the place of the integer x_a, whose bounds become a row.
inline void disguise(Case &made, size_t a, size_t b, const Integer &factor, const Integer &shift) {
    Model &model = made.model;
    Variable &variable = model.variables[a];
    if (variable.lower || variable.upper) model.rows.push_back({{{a, 1}}, variable.lower, variable.upper});
    variable.lower = variable.upper = std::nullopt;
    const auto substitute = [&](Terms &terms) -> Rational {
        const Rational own = dense(terms, model.variables.size())[a];
        terms.push_back({b, own * factor});
        normalize(terms);
        return own * shift;
    };
    for (Row &row : model.rows) {
        const Rational constant = substitute(row.terms);
        if (row.lower) *row.lower -= constant;
        if (row.upper) *row.upper -= constant;
    }
    model.objectives[0].constant += substitute(model.objectives[0].terms);
    std::map<IntegerVector, Rational> answers;
    for (const auto &[before, value] : made.answers) {
        IntegerVector after = before;
        after[a] -= factor * before[b] + shift;
        answers[after] = value;
    }
    made.answers = std::move(answers);
}

} // namespace dioph::test
