#include "solver/tidy.hpp"

#include <algorithm>
#include <numeric>

namespace dioph {
namespace {

// The greatest rational of which every coefficient is a multiple.
Rational common_measure(const Terms &terms) {
    Rational measure;
    for (const Term &term : terms) {
        if (measure.get_num() != 1) measure.get_num() = gcd(measure.get_num(), term.value.get_num());
        if (!is_integer(term.value)) measure.get_den() = lcm(measure.get_den(), term.value.get_den());
    }
    return measure;
}

void make_primitive(Row &row) {
    Rational divisor = common_measure(row.terms);
    if (sgn(row.terms[0].value) < 0) {
        divisor = -divisor;
        row.lower.swap(row.upper);
    }
    if (divisor == 1) return;
    const bool only_sign = divisor == -1;
    const auto divide = [&](Rational &x) { only_sign ? mpq_neg(x.get_mpq_t(), x.get_mpq_t()) : void(x /= divisor); };
    for (Term &term : row.terms) divide(term.value);
    if (row.lower) divide(*row.lower);
    if (row.upper) divide(*row.upper);
}

void round_inwards(Bound &lower, Bound &upper) {
    if (lower && !is_integer(*lower)) lower = ceil_of(*lower);
    if (upper && !is_integer(*upper)) upper = floor_of(*upper);
}

int compare_terms(const Terms &a, const Terms &b) {
    if (a.size() != b.size()) return a.size() < b.size() ? -1 : 1;
    for (size_t i = 0; i < a.size(); ++i) {
        if (a[i].column != b[i].column) return a[i].column < b[i].column ? -1 : 1;
        if (const int order = cmp(a[i].value.get_num(), b[i].value.get_num())) return order;
    }
    return 0;
}

// Of each set of rows with the same terms, the first takes all the sides and the others lose theirs.
void merge_parallel_rows(std::vector<Row> &rows) {
    std::vector<size_t> order(rows.size());
    std::iota(order.begin(), order.end(), 0);
    std::sort(order.begin(), order.end(), [&](size_t a, size_t b) {
        const int by_terms = compare_terms(rows[a].terms, rows[b].terms);
        return by_terms != 0 ? by_terms < 0 : a < b;
    });
    for (size_t first = 0, i = 1; i < order.size(); ++i) {
        Row &kept = rows[order[first]], &row = rows[order[i]];
        if (compare_terms(kept.terms, row.terms) != 0) {
            first = i;
            continue;
        }
        intersect(kept.lower, kept.upper, row.lower, row.upper);
        row.lower = row.upper = std::nullopt;
    }
}

} // namespace

bool has_only_integers(const Terms &terms, const std::vector<Variable> &variables) {
    return std::all_of(terms.begin(), terms.end(), [&](const Term &term) { return variables[term.column].integer; });
}

size_t count_integers(const Model &model) {
    return std::count_if(model.variables.begin(), model.variables.end(), [](const Variable &v) { return v.integer; });
}

std::optional<Model> tidy(Model model, Budget &budget) {
    for (Row &row : model.rows) {
        budget.spend_products(row.terms.size() + 1, row.terms.empty() ? 0 : bits(row.terms[0].value));
        if (row.terms.size() > 1) {
            make_primitive(row);
            if (has_only_integers(row.terms, model.variables)) round_inwards(row.lower, row.upper);
            continue;
        }
        if (row.terms.empty() && ((row.lower && *row.lower > 0) || (row.upper && *row.upper < 0))) return std::nullopt;
        for (const Term &only : row.terms)
            restrict_variable(model.variables[only.column], only.value, row.lower, row.upper);
        row.terms.clear();
        row.lower = row.upper = std::nullopt;
    }
    merge_parallel_rows(model.rows);
    std::erase_if(model.rows, [](const Row &row) { return !row.lower && !row.upper; });
    const auto crossed = [](const auto &range) { return range.lower && range.upper && *range.lower > *range.upper; };
    for (Variable &variable : model.variables) {
        if (variable.integer) round_inwards(variable.lower, variable.upper);
        if (crossed(variable)) return std::nullopt;
    }
    if (std::any_of(model.rows.begin(), model.rows.end(), crossed)) return std::nullopt;
    return model;
}

Rational objective_step(const Model &model) {
    const Terms &terms = model.objectives[0].terms;
    if (terms.empty()) return 1;
    return has_only_integers(terms, model.variables) ? common_measure(terms) : Rational(0);
}

Bound least_over_box(const Objective &objective, const std::vector<Variable> &variables) {
    Rational least = objective.constant;
    for (const Term &term : objective.terms) {
        const Bound &end = sgn(term.value) > 0 ? variables[term.column].lower : variables[term.column].upper;
        if (!end) return std::nullopt;
        add_product(least, term.value, *end);
    }
    return least;
}

Row objective_row(const Objective &objective, const Bound &lower, const Bound &upper) {
    const auto side = [&](const Bound &value) { return value ? Bound(*value - objective.constant) : Bound(); };
    return {objective.terms, side(lower), side(upper)};
}

} // namespace dioph
