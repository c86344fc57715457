#include "equivalence/verify/by_solver.hpp"

#include "solver/search/result.hpp"

namespace dioph {
namespace {

// Confines b to the set. A ball takes a continuous t_i >= |b_i| for each entry.
void add_set_rows(Model &model, const std::vector<Terms> &entries, const SignSet &set) {
    Row total{{}, 0, set.radius ? Bound(*set.radius) : Bound()};
    for (size_t i = 0; i < entries.size(); ++i) {
        if (entries[i].empty()) continue;
        const Rational bound = set.radius ? *set.radius : set.bounds[i];
        model.rows.push_back({entries[i], -bound, bound});
        if (!set.radius) continue;
        const size_t size = model.variables.size();
        model.variables.push_back({false, 0, bound});
        total.terms.push_back({size, 1});
        for (const int sign : {1, -1}) {
            model.rows.push_back({entries[i], sign > 0 ? Bound(0) : Bound(), sign > 0 ? Bound() : Bound(0)});
            model.rows.back().terms.push_back({size, sign});
        }
    }
    if (set.radius) model.rows.push_back(std::move(total));
}

// For integer values, the sign of the first is above that of the second exactly when first >= 0 >= second and they are
// not equal.
void add_sign_rows(Model &model, const IntegerVector &first, const IntegerVector &second) {
    IntegerVector difference = first;
    for (size_t j = 0; j < first.size(); ++j) difference[j] -= second[j];
    model.rows.push_back({sparse(first), 0, std::nullopt});
    model.rows.push_back({sparse(second), std::nullopt, 0});
    model.rows.push_back({sparse(difference), 1, std::nullopt});
}

} // namespace

WitnessSearch::WitnessSearch(const Pair &pair, const RunOptions &options, Budget &budget)
    : options_(options), budget_(budget) {
    Model model{std::vector<Variable>(pair.size())};
    for (size_t i = 0; i < pair.size(); ++i) entries_.push_back({{i, 1}});
    add_set_rows(model, entries_, pair.set);
    add_sign_rows(model, pair.first, pair.second);
    add_search(std::move(model));
}

WitnessSearch::WitnessSearch(const Pair &pair, const Wedge &wedge, const RunOptions &options, Budget &budget)
    : options_(options), budget_(budget) {
    const size_t top = wedge.rank() - 1;
    Model model{std::vector<Variable>(wedge.rank())};
    for (const IntegerVector &entry : transposed(wedge.basis, pair.size())) entries_.push_back(sparse(entry));
    add_set_rows(model, entries_, pair.set);
    IntegerVector first, second, slab;
    for (size_t j = 0; j <= top; ++j) {
        first.push_back(dot(pair.first, wedge.basis[j]));
        second.push_back(dot(pair.second, wedge.basis[j]));
        slab.push_back(wedge.rows[j].back());
    }
    add_sign_rows(model, first, second);
    model.rows.push_back({sparse(slab), Rational(-wedge.width), Rational(wedge.width)});
    const Rational most = Integer(coefficient_reach(wedge, top) / wedge.parts.volumes[top + 1]);
    model.variables[top] = {true, 1, most};
    add_search(model);
    model.variables[top] = {true, -most, -1};
    add_search(std::move(model));
}

void WitnessSearch::add_search(Model model) { searches_.push_back({std::make_shared<const Model>(std::move(model))}); }

Verdict WitnessSearch::run() {
    for (; !searches_.empty(); searches_.pop_back()) {
        run_search(searches_.back(), options_, budget_);
        const Result result = result_of(searches_.back());
        if (result.point) {
            IntegerVector b;
            for (const Terms &entry : entries_) b.push_back(evaluate(entry, *result.point).get_num());
            return Verdict::differ(std::move(b));
        }
        if (result.outcome == Outcome::limit) budget_.poll();
        ensure(result.outcome == Outcome::infeasible, "a search that was not stopped has an answer");
    }
    return Verdict::agree();
}

} // namespace dioph
