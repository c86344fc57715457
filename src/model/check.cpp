#include "model/check.hpp"

#include <algorithm>

namespace dioph {
namespace {

bool within_sides(const Rational &value, const Bound &lower, const Bound &upper) {
    return (!lower || value >= *lower) && (!upper || value <= *upper);
}

std::string describe_value(const Rational &x) { return bits(x) <= 200 ? x.get_str() : "a long number"; }

std::string describe_excess(const Rational &value, const Bound &lower, const Bound &upper) {
    const bool low = lower && value < *lower;
    return " is " + describe_value(value) + (low ? ", below " : ", above ") + describe_value(low ? *lower : *upper);
}

} // namespace

std::optional<std::string> find_violation(const Model &model, const RationalVector &point) {
    for (size_t j = 0; j < model.variables.size(); ++j) {
        const Variable &variable = model.variables[j];
        if (variable.integer && !is_integer(point[j])) {
            return "variable " + variable.name + " is " + describe_value(point[j]) + ", not an integer";
        }
        if (!within_sides(point[j], variable.lower, variable.upper)) {
            return "variable " + variable.name + describe_excess(point[j], variable.lower, variable.upper);
        }
    }
    for (const Row &row : model.rows) {
        const Rational value = evaluate(row.terms, point);
        if (!within_sides(value, row.lower, row.upper)) {
            return "row " + row.name + describe_excess(value, row.lower, row.upper);
        }
    }
    return std::nullopt;
}

bool is_feasible(const Model &model, const RationalVector &point) {
    for (size_t j = 0; j < model.variables.size(); ++j) {
        const Variable &variable = model.variables[j];
        if (variable.integer && !is_integer(point[j])) return false;
        if (!within_sides(point[j], variable.lower, variable.upper)) return false;
    }
    return std::all_of(model.rows.begin(), model.rows.end(),
                       [&](const Row &row) { return within_sides(evaluate(row.terms, point), row.lower, row.upper); });
}

bool is_ray(const Model &model, const RationalVector &ray) {
    const auto allowed = [](int sign, const Bound &lower, const Bound &upper) {
        return !(sign < 0 && lower) && !(sign > 0 && upper);
    };
    for (size_t j = 0; j < model.variables.size(); ++j) {
        const Variable &variable = model.variables[j];
        if (variable.integer && !is_integer(ray[j])) return false;
        if (!allowed(sgn(ray[j]), variable.lower, variable.upper)) return false;
    }
    return std::all_of(model.rows.begin(), model.rows.end(),
                       [&](const Row &row) { return allowed(sgn(evaluate(row.terms, ray)), row.lower, row.upper); });
}

RationalVector objective_values(const Model &model, const RationalVector &point) {
    RationalVector values;
    values.reserve(model.objectives.size());
    for (const Objective &objective : model.objectives) values.push_back(evaluate(objective, point));
    return values;
}

} // namespace dioph
