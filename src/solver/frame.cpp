#include "solver/frame.hpp"

#include <mutex>

#include "numbers/elimination.hpp"

namespace dioph {
namespace {

// Entry j holds the coefficient of each y in x_j.
std::vector<std::vector<std::pair<size_t, const Rational *>>> entries_by_x(const Frame &frame) {
    std::vector<std::vector<std::pair<size_t, const Rational *>>> by_x(frame.origin.size());
    for (size_t k = 0; k < frame.axes.size(); ++k) {
        for (const Term &term : frame.axes[k]) by_x[term.column].emplace_back(k, &term.value);
    }
    return by_x;
}

// Empties a dense sum into terms.
Terms collect(RationalVector &sum) {
    Terms terms = sparse(sum);
    for (const Term &term : terms) sum[term.column] = 0;
    return terms;
}

Bound shifted(const Bound &bound, const Rational &amount) { return bound ? Bound(*bound + amount) : Bound(); }

// Adds a row in y to the model, as a bound if it holds one variable.
void add_substituted(Model &model, Row row) {
    if (row.terms.empty() && (!row.lower || *row.lower <= 0) && (!row.upper || *row.upper >= 0)) return;
    if (row.terms.size() == 1) {
        restrict_variable(model.variables[row.terms[0].column], row.terms[0].value, row.lower, row.upper);
    } else {
        model.rows.push_back(std::move(row));
    }
}

// Entry k is a linear form in x that is 1 on axis k and 0 on every other. Integer x are tried first as pivots, so the
// form of an integer y holds no continuous x.
std::vector<Terms> dual_forms(const Frame &frame) {
    const size_t n = frame.origin.size(), k = frame.axes.size();
    IntegerMatrix rows;
    for (size_t i = 0; i < k + frame.ignored_axes.size(); ++i) {
        RationalVector row = dense(i < k ? frame.axes[i] : frame.ignored_axes[i - k], n + k);
        if (i < k) row[n + i] = 1;
        rows.push_back(coprime_integers(row));
    }
    std::vector<size_t> columns;
    for (const bool integer : {true, false}) {
        for (size_t j = 0; j < n; ++j) {
            if (frame.is_integer[j] == integer) columns.push_back(j);
        }
    }
    Budget unlimited;
    const std::vector<size_t> pivots = eliminate(rows, columns, unlimited);
    ensure(pivots.size() == rows.size(), "the axes of a frame are independent");
    std::vector<Terms> forms(k);
    for (size_t y = 0; y < k; ++y) {
        for (size_t i = 0; i < rows.size(); ++i) {
            if (sgn(rows[i][n + y]) != 0) forms[y].push_back({pivots[i], fraction(rows[i][n + y], rows[i][pivots[i]])});
        }
    }
    return forms;
}

std::vector<Row> pull_back(const Frame &frame, const std::vector<Terms> &forms, const std::vector<Row> &rows) {
    std::vector<Row> outer;
    RationalVector sum(frame.origin.size());
    for (const Row &row : rows) {
        for (const Term &y : row.terms) {
            for (const Term &x : forms[y.column]) add_product(sum[x.column], y.value, x.value);
        }
        Terms terms = collect(sum);
        const Rational offset = evaluate(terms, frame.origin);
        outer.push_back({std::move(terms), shifted(row.lower, offset), shifted(row.upper, offset)});
    }
    return outer;
}

} // namespace

Frame identity_frame(const std::vector<Variable> &variables) {
    Frame frame;
    frame.origin.resize(variables.size());
    for (const Variable &variable : variables) frame.is_integer.push_back(variable.integer);
    for (const bool integer : {true, false}) {
        for (size_t j = 0; j < variables.size(); ++j) {
            if (variables[j].integer == integer) frame.axes.push_back({{j, 1}});
        }
        if (integer) frame.integers = frame.axes.size();
    }
    return frame;
}

Frame rebased(const Frame &frame, const IntegerVector &origin, const IntegerMatrix &basis, Budget &budget) {
    Frame result{frame.origin, {}, frame.integers, frame.is_integer, frame.ignored_axes};
    const auto add_axes = [&](RationalVector &sum, const IntegerVector &coefficients) {
        for (size_t k = 0; k < frame.integers; ++k) {
            if (sgn(coefficients[k]) == 0) continue;
            const Rational factor = coefficients[k];
            budget.spend_products(frame.axes[k].size(), bits(factor));
            for (const Term &term : frame.axes[k]) add_product(sum[term.column], factor, term.value);
        }
    };
    add_axes(result.origin, origin);
    RationalVector sum(frame.origin.size());
    for (const IntegerVector &row : basis) {
        add_axes(sum, row);
        result.axes.push_back(collect(sum));
    }
    result.axes.insert(result.axes.end(), frame.axes.begin() + static_cast<ptrdiff_t>(frame.integers),
                       frame.axes.end());
    return result;
}

RationalVector to_outer(const Frame &frame, const RationalVector &y) {
    RationalVector x = frame.origin;
    for (size_t k = 0; k < frame.axes.size(); ++k) {
        if (sgn(y[k]) == 0) continue;
        for (const Term &term : frame.axes[k]) add_product(x[term.column], y[k], term.value);
    }
    return x;
}

Model substitute(const Model &model, const Frame &frame, Budget &budget) {
    const auto by_x = entries_by_x(frame);
    RationalVector sum(frame.axes.size());
    const auto terms_in_y = [&](const Terms &terms) {
        for (const Term &term : terms) {
            budget.spend_products(by_x[term.column].size() + 1, bits(term.value));
            for (const auto &[k, value] : by_x[term.column]) add_product(sum[k], term.value, *value);
        }
        budget.spend(sum.size());
        return collect(sum);
    };
    Model result;
    result.variables.resize(frame.axes.size());
    for (size_t k = frame.integers; k < frame.axes.size(); ++k) result.variables[k].integer = false;
    result.rows.reserve(model.rows.size() + model.variables.size());
    const auto add = [&](const Terms &terms, const Bound &lower, const Bound &upper) {
        if (!lower && !upper) return;
        const Rational offset = -evaluate(terms, frame.origin);
        add_substituted(result, {terms_in_y(terms), shifted(lower, offset), shifted(upper, offset)});
    };
    Terms unit{{0, 1}};
    for (const Variable &variable : model.variables) {
        add(unit, variable.lower, variable.upper);
        ++unit[0].column;
    }
    for (const Row &row : model.rows) add(row.terms, row.lower, row.upper);
    for (const Objective &objective : model.objectives) {
        result.objectives.push_back(
            {terms_in_y(objective.terms), evaluate(objective, frame.origin), objective.maximize});
    }
    return result;
}

std::vector<Row> rows_to_outer(const Frame &frame, const std::vector<Row> &rows) {
    return rows.empty() ? rows : pull_back(frame, dual_forms(frame), rows);
}

// The dual forms are found when the first piece is opened, and kept for the others.
struct FramedSink::Shared {
    Frame frame;
    std::mutex mutex; // guards the pointer only: no lock is held while GMP allocates
    std::shared_ptr<const std::vector<Terms>> forms;

    std::vector<Row> to_outer(const std::vector<Row> &rows) {
        if (rows.empty()) return rows;
        std::unique_lock lock(mutex);
        auto known = forms;
        lock.unlock();
        if (!known) {
            known = std::make_shared<const std::vector<Terms>>(dual_forms(frame));
            lock.lock();
            if (!forms) forms = known;
            lock.unlock();
        }
        return pull_back(frame, *known, rows);
    }
};

FramedSink::FramedSink(Frame frame, Sink &outer) : ForwardingSink(outer), shared_(std::make_shared<Shared>()) {
    shared_->frame = std::move(frame);
}

bool FramedSink::found(const RationalVector &point) { return ForwardingSink::found(to_outer(shared_->frame, point)); }

void FramedSink::give(Piece piece) {
    piece.rows = [shared = shared_, rows = std::move(piece.rows)] { return shared->to_outer(rows()); };
    ForwardingSink::give(std::move(piece));
}

} // namespace dioph
