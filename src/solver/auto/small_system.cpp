#include "solver/auto/small_system.hpp"

namespace dioph {
namespace {

bool read_small_terms(const Terms &terms, std::vector<Checked> &coefficients) {
    for (const Term &term : terms) {
        const auto value = Checked::from(term.value.get_num());
        if (!value || !is_integer(term.value)) return false;
        coefficients[term.column] = *value;
    }
    return true;
}

bool read_small_sides(const Bound &lower, const Bound &upper, SmallRow &row) {
    if (lower) row.lower = is_integer(*lower) ? Checked::from(lower->get_num()) : Checked::from(ceil_of(*lower));
    if (upper) row.upper = is_integer(*upper) ? Checked::from(upper->get_num()) : Checked::from(floor_of(*upper));
    return row.lower.has_value() == lower.has_value() && row.upper.has_value() == upper.has_value();
}

// Euclid's algorithm by column operations, until one entry of the row is left. Returns its column.
std::optional<size_t> isolate_entry(SmallSystem &system, const std::vector<Checked> &entries) {
    for (;;) {
        std::optional<size_t> least;
        for (size_t j = 0; j < system.columns; ++j) {
            if (entries[j] != 0 && (!least || abs(entries[j]) < abs(entries[*least]))) least = j;
        }
        bool alone = true;
        for (size_t j = 0; least && j < system.columns; ++j) {
            if (j == *least || entries[j] == 0) continue;
            const Checked times = sgn(entries[*least]) * round_div(entries[j], abs(entries[*least]));
            for (SmallRow &row : system.rows) subtract_product(row.coefficients[j], times, row.coefficients[*least]);
            alone = alone && entries[j] == 0;
        }
        if (alone) return least;
    }
}

} // namespace

std::optional<SmallSystem> small_system(const Model &model) {
    const size_t n = model.variables.size(), m = model.rows.size();
    SmallSystem system{std::vector<SmallRow>(n + m + 1, {std::vector<Checked>(n)}), n};
    for (size_t j = 0; j < n; ++j) {
        const Variable &variable = model.variables[j];
        system.rows[j].coefficients[j] = 1;
        if (!variable.integer || !read_small_sides(variable.lower, variable.upper, system.rows[j])) return std::nullopt;
    }
    for (size_t i = 0; i < m; ++i) {
        const Row &row = model.rows[i];
        SmallRow &small = system.rows[n + i];
        if (!read_small_terms(row.terms, small.coefficients) || !read_small_sides(row.lower, row.upper, small)) {
            return std::nullopt;
        }
    }
    for (const Objective &objective : model.objectives) {
        if (!read_small_terms(objective.terms, system.rows.back().coefficients)) return std::nullopt;
        for (Checked &weight : system.rows.back().coefficients) weight *= objective.maximize ? -1 : 1;
    }
    return system;
}

bool eliminate_equalities(SmallSystem &system) {
    for (SmallRow &equality : system.rows) {
        if (!equality.lower || equality.lower != equality.upper) continue;
        const Checked missing = *equality.lower - equality.constant;
        const auto column = isolate_entry(system, equality.coefficients);
        if (!column && missing != 0) return false;
        if (!column) continue;
        const Checked value = missing / equality.coefficients[*column];
        if (value * equality.coefficients[*column] != missing) return false;
        for (SmallRow &row : system.rows) {
            add_product(row.constant, row.coefficients[*column], value);
            row.coefficients[*column] = row.coefficients.back();
            row.coefficients.pop_back();
        }
        --system.columns;
    }
    return true;
}

} // namespace dioph
