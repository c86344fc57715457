// Seeded small models, and their answers by exhaustive search. The search shares no code with the solver: it tries
// every integer point of the box, and settles continuous variables by Fourier-Motzkin elimination.
#pragma once

#include <algorithm>

#include "model/model.hpp"
#include "support/test.hpp"

namespace dioph::test {

struct ModelShape {
    long most_integers = 4;
    long most_continuous = 0;
    long most_objectives = 1;
};

// Small, or near a size at which some number type gives out.
inline Rational random_coefficient(Random &random, const Integer &scale) {
    if (random.one_in(4)) return 0;
    const Integer whole = scale * random.between(-6, 6) + (scale == 1 ? 0 : random.between(-2, 2));
    return fraction(whole, random.one_in(8) ? random.between(2, 5) : 1);
}

inline Integer random_scale(Random &random) {
    const Integer scales[] = {1000, power_of_two(53), power_of_two(63), power(10, 30), power(10, 400)};
    return random.one_in(3) ? scales[random.between(0, 4)] : Integer(1);
}

// Every variable has both bounds. Rows pass through or near a planted point, so faces are often touched.
inline Model random_model(Random &random, const ModelShape &shape) {
    Model model;
    RationalVector planted;
    const long integers = random.between(0, 8) == 0 ? 1 : random.between(1, shape.most_integers);
    const long n = integers + random.between(0, shape.most_continuous);
    for (long j = 0; j < n; ++j) {
        const long lower = random.between(-4, 2), upper = lower + random.between(0, 5);
        model.variables.push_back({j < integers, lower, upper});
        std::swap(model.variables.back(), model.variables[random.between(0, j)]);
    }
    for (const Variable &v : model.variables) {
        planted.emplace_back(
            random.between(v.lower.value_or(0).get_num().get_si(), v.upper.value_or(0).get_num().get_si()));
    }
    const auto random_terms = [&](const Integer &scale) {
        RationalVector coefficients;
        for (long j = 0; j < n; ++j) coefficients.push_back(random_coefficient(random, scale));
        return sparse(coefficients);
    };
    for (long i = random.between(0, 4); i > 0; --i) {
        const Integer scale = random_scale(random);
        Row row{!model.rows.empty() && random.one_in(8) ? model.rows.back().terms : random_terms(scale)};
        const Rational centre = evaluate(row.terms, planted) + (random.one_in(5) ? random.between(-2, 2) : 0);
        const auto slack = [&]() -> Rational {
            if (random.one_in(3)) return random.one_in(2) ? Rational(0) : fraction(1, power(10, 30));
            return scale * random.between(0, 9);
        };
        const long kind = random.between(0, 4);
        if (kind != 0) row.lower = kind == 4 ? centre : centre - slack();
        if (kind != 1) row.upper = kind == 4 ? centre : centre + slack();
        model.rows.push_back(row);
    }
    for (long i = random.between(0, shape.most_objectives); i > 0; --i) {
        model.objectives.push_back({random_terms(random_scale(random)), random.between(-3, 3), random.one_in(2)});
    }
    return model;
}

// a . x <= b, with b last.
using Inequalities = std::vector<RationalVector>;

inline void add_range(Inequalities &system, const RationalVector &coefficients, const Bound &lower,
                      const Bound &upper) {
    for (const int sign : {1, -1}) {
        const Bound &side = sign > 0 ? upper : lower;
        if (!side) continue;
        system.push_back(coefficients);
        system.back().push_back(*side);
        for (Rational &x : system.back()) x *= sign;
    }
}

inline Inequalities without_variable(const Inequalities &system, size_t j) {
    Inequalities rest;
    for (const RationalVector &a : system) {
        if (a[j] == 0) rest.push_back(a);
        for (const RationalVector &b : system) {
            if (a[j] <= 0 || b[j] >= 0) continue;
            RationalVector &sum = rest.emplace_back(a.size());
            for (size_t i = 0; i < a.size(); ++i) sum[i] = a[i] / a[j] - b[i] / b[j];
        }
    }
    return rest;
}

// The least value of `terms` when the integer variables are as in `point`; nothing if that is not feasible.
inline Bound least_completion(const Model &model, const Terms &terms, const RationalVector &point) {
    const size_t n = point.size();
    Inequalities system; // over the continuous variables and t >= terms . x
    const auto add = [&](const Terms &row, const Bound &lower, const Bound &upper, int t) {
        RationalVector coefficients = dense(row, n + 1);
        Rational fixed;
        for (const Term &term : row) {
            if (!model.variables[term.column].integer) continue;
            fixed += term.value * point[term.column];
            coefficients[term.column] = 0;
        }
        coefficients[n] = t;
        add_range(system, coefficients, lower ? Bound(*lower - fixed) : lower, upper ? Bound(*upper - fixed) : upper);
    };
    for (const Row &row : model.rows) add(row.terms, row.lower, row.upper, 0);
    add(terms, std::nullopt, 0, -1);
    for (size_t j = 0; j < n; ++j) {
        if (model.variables[j].integer) continue;
        add({{j, 1}}, model.variables[j].lower, model.variables[j].upper, 0);
        system = without_variable(system, j);
    }
    Bound least;
    for (const RationalVector &a : system) {
        if (a[n] == 0 && a[n + 1] < 0) return std::nullopt;
        if (a[n] != 0) least = std::max(least, Bound(a[n + 1] / a[n]));
    }
    return least;
}

// The feasible assignments of the integer variables in lexicographic order, with 0 for the continuous ones.
inline std::vector<RationalVector> all_solutions(const Model &model) {
    std::vector<RationalVector> points{{}};
    for (const Variable &v : model.variables) {
        std::vector<RationalVector> longer;
        for (const RationalVector &prefix : points) {
            const Integer last = v.integer ? floor_of(v.upper.value_or(0)) : Integer(0);
            for (Integer x = v.integer ? ceil_of(v.lower.value_or(0)) : Integer(0); x <= last; ++x) {
                longer.push_back(prefix);
                longer.back().emplace_back(x);
            }
        }
        points = std::move(longer);
    }
    std::erase_if(points, [&](const RationalVector &point) { return !least_completion(model, {}, point); });
    return points;
}

// The optimum of each objective in turn, given all_solutions(model), which is not empty.
inline RationalVector lexicographic_optima(Model model, const std::vector<RationalVector> &solutions) {
    RationalVector optima;
    for (const Objective &objective : model.objectives) {
        Terms terms = objective.terms;
        for (Term &term : terms) term.value *= objective.maximize ? -1 : 1;
        Bound least;
        for (const RationalVector &point : solutions) {
            const Bound value = least_completion(model, terms, point);
            if (value && (!least || *value < *least)) least = value;
        }
        model.rows.push_back({terms, std::nullopt, least});
        optima.push_back((objective.maximize ? -1 : 1) * least.value_or(0) + objective.constant);
    }
    return optima;
}

// The same program after a unimodular change of its integer variables. Bounds become rows, one for each side.
inline Model disguised(Model model, Random &random, size_t length) {
    std::vector<size_t> integers;
    for (size_t j = 0; j < model.variables.size(); ++j) {
        Variable &v = model.variables[j];
        if (v.integer) integers.push_back(j);
        if (v.lower) model.rows.push_back({{{j, 1}}, v.lower, std::nullopt});
        if (v.upper) model.rows.push_back({{{j, 1}}, std::nullopt, v.upper});
        v.lower = v.upper = std::nullopt;
    }
    for (size_t step = 0; integers.size() > 1 && step < 2 * integers.size(); ++step) {
        const size_t from = integers[step % integers.size()];
        const size_t to = integers[(step + random.between(1, integers.size() - 1)) % integers.size()];
        const Integer factor = random.integer(length);
        const auto shear = [&](Terms &terms) {
            RationalVector coefficients = dense(terms, model.variables.size());
            coefficients[to] += factor * coefficients[from];
            terms = sparse(coefficients);
        };
        for (Row &row : model.rows) shear(row.terms);
        for (Objective &objective : model.objectives) shear(objective.terms);
    }
    return model;
}

} // namespace dioph::test
