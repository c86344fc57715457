#include "solver/auto/small.hpp"

#include <algorithm>

#include "lp/tableau.hpp"
#include "solver/auto/small_system.hpp"

namespace dioph {
namespace {

class SmallSearch {
  public:
    SmallSearch(size_t columns, Budget &budget) : columns_(columns), tableau_(columns, budget), budget_(budget) {}

    // Divides the row by its content and rounds its sides. False if that leaves no point.
    bool add(SmallRow row) {
        if (!row.lower && !row.upper) return true;
        Checked divisor = 0;
        for (const Checked x : row.coefficients) divisor = divisor == 1 ? divisor : gcd(divisor, x);
        if (divisor == 0)
            return row.lower.value_or(row.constant) <= row.constant && row.upper.value_or(row.constant) >= row.constant;
        const auto is_used = [](Checked x) { return x != 0; };
        const auto first = std::find_if(row.coefficients.begin(), row.coefficients.end(), is_used);
        Limit lower = row.lower ? Limit(ceil_div(*row.lower - row.constant, divisor)) : Limit();
        Limit upper = row.upper ? Limit(floor_div(*row.upper - row.constant, divisor)) : Limit();
        if (*first < 0) {
            divisor = -divisor;
            lower = std::exchange(upper, lower ? Limit(-*lower) : Limit());
            if (lower) lower = -*lower;
        }
        if (std::none_of(first + 1, row.coefficients.end(), is_used))
            return narrow(first - row.coefficients.begin(), lower, upper);
        for (Checked &x : row.coefficients) x = divisor == 1 ? x : x / divisor;
        const size_t same = std::find(known_rows_.begin(), known_rows_.end(), row.coefficients) - known_rows_.begin();
        if (same == known_rows_.size()) {
            tableau_.add_row(row.coefficients);
            known_rows_.push_back(std::move(row.coefficients));
        }
        return narrow(columns_ + same, lower, upper);
    }

    void minimise(const std::vector<Checked> &weights) {
        if (std::any_of(weights.begin(), weights.end(), [](Checked x) { return x != 0; }))
            objective_ = tableau_.add_row(weights);
    }

    // Depth first. False if it gave up.
    bool search() {
        if (nodes_left_-- == 0) return false;
        budget_.visit_nodes(1);
        if (!tableau_.make_feasible()) return true;
        if (objective_ && !tableau_.push(*objective_, -1)) return false;
        const Checked denominator = tableau_.denominator();
        for (size_t j = 0; j < columns_; ++j) {
            const Checked numerator = tableau_.numerator(j), below = floor_div(numerator, denominator);
            if (below * denominator != numerator) return branch(j, below, round_div(numerator, denominator) > below);
        }
        best.emplace();
        for (size_t j = 0; j < columns_; ++j) best->push_back(tableau_.numerator(j) / denominator);
        if (objective_)
            tableau_.set_bounds(*objective_, std::nullopt, tableau_.numerator(*objective_) / denominator - 1);
        return true;
    }

    std::optional<std::vector<Checked>> best;

  private:
    using Limit = std::optional<Checked>;

    bool narrow(size_t variable, Limit lower, Limit upper) {
        lower = std::max(lower, tableau_.lower(variable));
        if (const Limit &old = tableau_.upper(variable); old && (!upper || *old < *upper)) upper = old;
        if (lower && upper && *lower > *upper) return false;
        tableau_.set_bounds(variable, lower, upper);
        return true;
    }

    bool branch(size_t variable, Checked below, bool up_first) {
        const Limit lower = tableau_.lower(variable), upper = tableau_.upper(variable);
        for (const bool up : {up_first, !up_first}) {
            tableau_.set_bounds(variable, up ? below + 1 : lower, up ? upper : below);
            if (!search()) return false;
            if (best && !objective_) return true;
        }
        tableau_.set_bounds(variable, lower, upper);
        return true;
    }

    size_t columns_;
    BasicTableau<Checked> tableau_;
    Budget &budget_;
    std::vector<std::vector<Checked>> known_rows_;
    std::optional<size_t> objective_;
    int nodes_left_ = 40;
};

std::optional<SmallAnswer> search_small(SmallSystem &system, size_t variables, Budget &budget) {
    if (!eliminate_equalities(system)) return SmallAnswer();
    SmallSearch search(system.columns, budget);
    for (size_t i = 0; i + 1 < system.rows.size(); ++i) {
        if (!(i < variables ? search.add(system.rows[i]) : search.add(std::move(system.rows[i])))) return SmallAnswer();
    }
    search.minimise(system.rows.back().coefficients);
    if (!search.search()) return std::nullopt;
    if (!search.best) return SmallAnswer();
    RationalVector point(variables);
    for (size_t i = 0; i < variables; ++i) {
        Checked value = system.rows[i].constant;
        for (size_t j = 0; j < system.columns; ++j)
            add_product(value, system.rows[i].coefficients[j], (*search.best)[j]);
        if (value != 0) point[i].get_num() = value.exact();
    }
    return SmallAnswer{std::move(point)};
}

} // namespace

bool is_small(const Model &model) {
    constexpr size_t most_variables = 32, most_entries = 1200;
    const size_t n = model.variables.size();
    return n <= most_variables && (n + 1) * model.rows.size() <= most_entries;
}

std::optional<SmallAnswer> solve_small(const Model &model, Budget &budget) {
    if (!is_small(model)) return std::nullopt;
    try {
        auto system = small_system(model);
        return system ? search_small(*system, model.variables.size(), budget) : std::nullopt;
    } catch (const CheckedOverflow &) {
        return std::nullopt;
    }
}

} // namespace dioph
