#include "formats/builder.hpp"

#include "formats/text.hpp"

namespace dioph::formats {
namespace {

// Bytes of memory, with the heap's own and the slack of a growing vector.
constexpr size_t term_bytes = 160, row_bytes = 500, column_bytes = 600;

} // namespace

std::optional<size_t> Builder::find_variable(std::string_view name) const {
    const auto found = index_.find(name);
    return found == index_.end() ? std::nullopt : std::optional(found->second);
}

size_t Builder::variable(std::string_view name) {
    const auto [found, is_new] = index_.try_emplace(name, columns_.size());
    if (!is_new) return found->second;
    const int64_t most = source_.budget.sizes.variables;
    if (static_cast<int64_t>(columns_.size()) >= most) {
        source_.too_large(name, quote(name) + " is one variable too many: max-variables is " + std::to_string(most));
    }
    source_.hold(name, column_bytes + name.size());
    source_.budget.spend(300);
    Variable &added = columns_.emplace_back().variable;
    added.integer = false;
    added.lower.emplace();
    added.name = name;
    return found->second;
}

void Builder::make_binary(size_t column, std::string_view at) {
    make_integer(column);
    columns_[column].binary = at;
}

void Builder::make_binary_by_default(size_t column, std::string_view at) {
    make_integer(column);
    columns_[column].default_binary = at;
}

Bound Builder::bound_of(const Extended &value, int open_end) const {
    if (value.infinity == 0) return value.value;
    if (value.infinity == open_end) return {};
    source_.refuse(value.text, "expected a bound or side that a number can meet, found " + quote(value.text) +
                                   (sgn(value.value) == 0 ? "" : ", which is infinite without --literal-infinity"));
}

void Builder::set_lower(size_t column, const Extended &value) {
    columns_[column].variable.lower = lower_of(value);
    columns_[column].has_lower = true;
}

void Builder::set_upper(size_t column, const Extended &value) {
    columns_[column].variable.upper = upper_of(value);
    columns_[column].has_upper = true;
    columns_[column].negative_upper = sgn(value.value) < 0 ? value.text : std::string_view();
}

Row &Builder::add_row(std::string_view name, std::string_view at) {
    const int64_t most = source_.budget.sizes.rows;
    if (static_cast<int64_t>(rows_.size()) >= most) {
        source_.too_large(at, quote(at) + " starts one row too many: max-rows is " + std::to_string(most));
    }
    source_.hold(at, row_bytes + name.size());
    Row &row = rows_.emplace_back();
    row.name = name.empty() ? "r" + std::to_string(rows_.size() - 1) : std::string(name);
    return row;
}

RankedObjective &Builder::add_objective(std::string_view name, std::string_view at) {
    source_.hold(at, row_bytes + name.size());
    objectives_.emplace_back().objective.name = name;
    return objectives_.back();
}

void Builder::add_term(Terms &terms, std::string_view variable_name, size_t column, Rational value) {
    source_.budget.spend(100);
    if (sgn(value) == 0) return;
    source_.hold(variable_name, term_bytes);
    if (terms.size() == terms.capacity()) {
        // A vector would copy its rationals when it grows, because their move may throw.
        Terms larger;
        larger.reserve(std::max<size_t>(4, 2 * terms.size()));
        for (Term &term : terms) {
            larger.push_back(std::move(term));
            source_.budget.spend(30);
        }
        terms.swap(larger);
    }
    terms.push_back({column, std::move(value)});
}

void Builder::add_to(Rational &sum, const Rational &value) {
    source_.budget.spend_products(1, bits(sum) + bits(value));
    sum += value;
}

void Builder::require_no_tolerance(const Rational &tolerance, std::string_view at) const {
    if (sgn(tolerance) != 0) source_.expected("a tolerance of 0, as each objective is optimised exactly", at);
}

void Builder::settle_bounds(Column &column) {
    Variable &variable = column.variable;
    if (!column.negative_upper.empty() && !column.has_lower) {
        source_.warn(column.negative_upper, "a negative upper bound leaves the lower bound at 0; readers differ");
    }
    if (!column.binary.empty()) {
        intersect(variable.lower, variable.upper, Rational(0), Rational(1));
        if (*variable.lower != 0 || *variable.upper != 1) {
            source_.warn(column.binary, "a binary variable keeps its narrower bounds; readers differ");
        }
    } else if (!column.default_binary.empty() && !column.has_upper) {
        if (column.has_lower) {
            source_.warn(column.default_binary,
                         "an integer column with only a lower bound has no upper; readers differ");
        } else {
            variable.upper = 1;
            source_.warn(column.default_binary, "an integer column without bounds lies in [0, 1]; readers differ");
        }
    }
}

// As normalize(), but it can be stopped, and it sorts indices rather than numbers.
void Builder::tidy(Terms &terms) {
    source_.budget.spend(20 + terms.size());
    const auto out_of_order = [](const Term &a, const Term &b) { return a.column >= b.column; };
    if (std::adjacent_find(terms.begin(), terms.end(), out_of_order) == terms.end()) return;
    std::vector<std::pair<size_t, size_t>> order(terms.size());
    for (size_t i = 0; i < terms.size(); ++i) order[i] = {terms[i].column, i};
    std::sort(order.begin(), order.end(), [&](const auto &a, const auto &b) {
        source_.budget.spend(5);
        return a < b;
    });
    Terms sorted;
    sorted.reserve(terms.size());
    for (const auto &[column, i] : order) {
        source_.budget.spend(50);
        if (sorted.empty() || sorted.back().column != column) {
            sorted.push_back(std::move(terms[i]));
            continue;
        }
        add_to(sorted.back().value, terms[i].value);
        if (sgn(sorted.back().value) == 0) sorted.pop_back();
    }
    terms.swap(sorted);
}

std::vector<Objective> Builder::ordered_objectives(bool maximize) {
    std::vector<RankedObjective *> order;
    for (RankedObjective &ranked : objectives_) order.push_back(&ranked);
    std::stable_sort(order.begin(), order.end(),
                     [](const auto *a, const auto *b) { return a->priority > b->priority; });
    std::vector<Objective> ordered;
    ordered.reserve(order.size());
    for (size_t first = 0, end = 0; first < order.size(); first = end) {
        while (end < order.size() && order[end]->priority == order[first]->priority) ++end;
        if (end == first + 1 && abs(order[first]->weight) == 1) {
            ordered.push_back(std::move(order[first]->objective));
            ordered.back().maximize = maximize == (order[first]->weight > 0);
        } else {
            ordered.push_back({{}, 0, maximize, order[first]->objective.name});
            for (size_t k = first; k < end; ++k) {
                const auto &[part, priority, weight] = *order[k];
                source_.hold(source_.end(), part.terms.size() * (bits(weight) / 4));
                for (const Term &term : part.terms) {
                    source_.budget.spend_products(1, bits(weight) + bits(term.value));
                    add_term(ordered.back().terms, source_.end(), term.column, weight * term.value);
                }
                add_to(ordered.back().constant, weight * part.constant);
            }
        }
        tidy(ordered.back().terms);
    }
    return ordered;
}

Model Builder::finish(bool maximize) {
    Model model;
    model.variables.reserve(columns_.size());
    for (Column &column : columns_) {
        source_.budget.spend(100);
        settle_bounds(column);
        model.variables.push_back(std::move(column.variable));
    }
    model.rows.reserve(rows_.size());
    for (Row &row : rows_) {
        tidy(row.terms);
        model.rows.push_back(std::move(row));
    }
    model.objectives = ordered_objectives(maximize);
    return model;
}

} // namespace dioph::formats
