#include "solver/parametrise.hpp"

#include "lattice/kernel.hpp"
#include "numbers/elimination.hpp"
#include "solver/reduced_split.hpp"

namespace dioph {
namespace {

// Equations, solved for as many continuous variables as they determine. What is left holds integer variables only.
struct SolvedEquations {
    std::vector<size_t> integers, free_continuous; // the variables that occur in an equation and are not determined
    std::vector<bool> occurs;
    std::vector<size_t> determined;
    IntegerMatrix definitions; // row i, over all variables and then the side, determines determined[i]
    IntegerMatrix rows;        // over `integers`
    IntegerVector sides;
};

SolvedEquations solve_for_continuous(const std::vector<Variable> &variables, const std::vector<Row> &equalities,
                                     Budget &budget) {
    const size_t n = variables.size();
    require_room(budget.sizes, static_cast<double>(n) * static_cast<double>(equalities.size()), 0, "the equations");
    SolvedEquations solved;
    solved.occurs.resize(n);
    IntegerMatrix matrix;
    for (const Row &row : equalities) {
        budget.spend_products(2 * n, 0);
        RationalVector entries = dense(row.terms, n + 1);
        if (row.lower) entries[n] = *row.lower;
        matrix.push_back(coprime_integers(entries));
        for (const Term &term : row.terms) solved.occurs[term.column] = true;
    }
    for (size_t j = 0; j < n; ++j) {
        if (solved.occurs[j]) (variables[j].integer ? solved.integers : solved.free_continuous).push_back(j);
    }
    const auto width = static_cast<double>(solved.integers.size());
    require_room(budget.sizes, width * width, 0, "the kernel lattice");
    solved.determined = eliminate(matrix, solved.free_continuous, budget);
    for (const size_t j : solved.determined) std::erase(solved.free_continuous, j);
    for (size_t i = solved.determined.size(); i < matrix.size(); ++i) {
        IntegerVector &row = solved.rows.emplace_back();
        row.reserve(solved.integers.size());
        for (const size_t j : solved.integers) row.push_back(std::move(matrix[i][j]));
        solved.sides.push_back(std::move(matrix[i][n]));
    }
    matrix.resize(solved.determined.size());
    solved.definitions = std::move(matrix);
    return solved;
}

// Adds the values of the determined variables to those of the others. A direction ignores the sides.
Terms completed(const SolvedEquations &solved, Terms values, bool is_direction, Budget &budget) {
    const size_t given = values.size();
    for (size_t i = 0; i < solved.determined.size(); ++i) {
        const IntegerVector &definition = solved.definitions[i];
        budget.spend_products(2 * given + 1, bits(definition[solved.determined[i]]));
        Rational rest = is_direction ? Integer(0) : definition.back();
        for (size_t t = 0; t < given; ++t) rest -= definition[values[t].column] * values[t].value;
        values.push_back({solved.determined[i], rest / definition[solved.determined[i]]});
    }
    normalize(values);
    return values;
}

Terms on_integers(const SolvedEquations &solved, const IntegerVector &values) {
    Terms terms = sparse(values);
    for (Term &term : terms) term.column = solved.integers[term.column];
    return terms;
}

Frame frame_without_axes(const std::vector<Variable> &variables) {
    Frame frame;
    for (const Variable &variable : variables) frame.is_integer.push_back(variable.integer);
    return frame;
}

// A unit axis for each variable of the given kind that is in no equation.
void add_untouched_axes(std::vector<Terms> &axes, const Frame &frame, const SolvedEquations &solved, bool integer) {
    for (size_t j = 0; j < solved.occurs.size(); ++j) {
        if (!solved.occurs[j] && frame.is_integer[j] == integer) axes.push_back({{j, 1}});
    }
}

// A basis of the solutions of the homogeneous equations that move continuous variables only.
void add_continuous_axes(std::vector<Terms> &axes, const Frame &frame, const SolvedEquations &solved, Budget &budget) {
    add_untouched_axes(axes, frame, solved, false);
    for (const size_t j : solved.free_continuous) axes.push_back(completed(solved, {{j, 1}}, true, budget));
}

} // namespace

std::optional<Frame> parametrise(const std::vector<Variable> &variables, const std::vector<Row> &equalities,
                                 Budget &budget) {
    if (equalities.empty()) return identity_frame(variables);
    const SolvedEquations solved = solve_for_continuous(variables, equalities, budget);
    const auto lattice = integer_solutions(solved.rows, solved.sides, solved.integers.size(), budget);
    if (!lattice) return std::nullopt;
    Frame frame = frame_without_axes(variables);
    frame.origin = dense(completed(solved, on_integers(solved, lattice->origin), false, budget), variables.size());
    add_untouched_axes(frame.axes, frame, solved, true);
    for (const IntegerVector &b : lattice->basis) {
        frame.axes.push_back(completed(solved, on_integers(solved, b), true, budget));
    }
    frame.integers = frame.axes.size();
    add_continuous_axes(frame.axes, frame, solved, budget);
    return frame;
}

Frame quotient_frame(const std::vector<Variable> &variables, const std::vector<Terms> &forms, Budget &budget) {
    std::vector<Row> equalities;
    equalities.reserve(forms.size());
    for (const Terms &form : forms) equalities.push_back({form});
    const SolvedEquations solved = solve_for_continuous(variables, equalities, budget);
    const KernelSplit split = split_with_reduced_image(solved.rows, solved.integers.size(), budget);
    Frame frame = frame_without_axes(variables);
    frame.origin.resize(variables.size());
    for (const IntegerVector &b : split.complement) frame.axes.push_back(on_integers(solved, b));
    frame.integers = frame.axes.size();
    for (const size_t j : solved.determined) frame.axes.push_back({{j, 1}});
    add_untouched_axes(frame.ignored_axes, frame, solved, true);
    for (const IntegerVector &b : split.kernel) {
        frame.ignored_axes.push_back(completed(solved, on_integers(solved, b), true, budget));
    }
    add_continuous_axes(frame.ignored_axes, frame, solved, budget);
    return frame;
}

std::vector<Row> equalities_of(const Model &model) {
    std::vector<Row> equalities;
    for (size_t j = 0; j < model.variables.size(); ++j) {
        const Variable &variable = model.variables[j];
        if (variable.lower && variable.lower == variable.upper) {
            equalities.push_back({Terms{{j, 1}}, variable.lower, variable.upper});
        }
    }
    for (const Row &row : model.rows) {
        if (row.is_equality()) equalities.push_back({row.terms, row.lower, row.upper});
    }
    return equalities;
}

} // namespace dioph
