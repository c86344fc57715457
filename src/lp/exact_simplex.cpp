// The exact finish. Dual pivots make the basis feasible and primal pivots then make it optimal. Each phase turns to
// Bland's least-index rule when it has gone on for long, so both end whatever the start.
#include <algorithm>

#include "lp/exact.hpp"
#include "lp/exact_basis.hpp"

namespace dioph::lp {
namespace {

// The least of some fractions room / rate, of which the rates are positive.
class LeastRatio {
  public:
    // Ties go to the first offer or, with `prefer_fast`, to the largest rate.
    void offer(size_t variable, Integer room, Integer rate, bool prefer_fast) {
        const int order = best_ ? cmp(room * rate_, room_ * rate) : -1;
        if (order > 0 || (order == 0 && (!prefer_fast || rate <= rate_))) return;
        best_ = variable;
        room_ = std::move(room);
        rate_ = std::move(rate);
    }
    const std::optional<size_t> &best() const { return best_; }
    bool is_zero() const { return sgn(room_) == 0; }

  private:
    std::optional<size_t> best_;
    Integer room_, rate_;
};

class ExactSimplex {
  public:
    ExactSimplex(const Program &program, const std::vector<Range> &bounds, Basis &basis, Budget &budget, uint64_t work)
        : program_(program),
          bounds_(bounds),
          basis_(basis),
          budget_(budget),
          end_of_work_(budget.counters.work + std::min(work, UINT64_MAX / 2)),
          algebra_(ExactBasis::repaired(program, basis, budget)) {
        for (size_t v = 0; v < size(); ++v) {
            if (basis_[v] != Place::basic) rest(v, basis_[v] == Place::upper ? 1 : -1);
        }
    }

    // Whether the basis shows that no point costs less than `limit`.
    bool proves_bound(const Rational &limit) const {
        const Fractions costs = reduced_costs();
        Integer least;
        for (size_t v = 0; v < size(); ++v) {
            if (sgn(costs.numerators[v]) == 0) continue;
            const IntegerBound &bound = end_of(v, -sgn(costs.numerators[v]));
            if (!bound) return false;
            add_product(least, costs.numerators[v], *bound);
        }
        return least * limit.get_den() >= limit.get_num() * costs.denominator;
    }

    // `optimal` stands for feasible.
    Outcome make_feasible(std::optional<size_t> suspect) {
        for (size_t step = 0;; ++step) {
            const bool bland = step > 2 * size();
            update_values();
            const bool suspected = step == 0 && suspect && *suspect < size() && violation(*suspect) != 0;
            const std::optional<size_t> leaving = suspected ? suspect : choose_violated(bland);
            if (!leaving) return Outcome::optimal;
            const int way = violation(*leaving);
            const Fractions row = algebra_.express(unit(*leaving, way));
            if (is_out_of_reach(row, *leaving, way)) return Outcome::infeasible;
            if (budget_.counters.work > end_of_work_) return Outcome::unfinished;
            const Fractions costs = bland ? Fractions{IntegerVector(size())} : reduced_costs();
            LeastRatio ratio;
            for (size_t v = 0; v < size(); ++v) {
                const int sign = sgn(row.numerators[v]);
                if (sign == 0 || !can_move(v, sign)) continue;
                budget_.spend_products(4, bits(row.denominator));
                const Integer &cost = costs.numerators[v];
                ratio.offer(v, sgn(cost) == sign ? Integer(abs(cost)) : Integer(), abs(row.numerators[v]), !bland);
            }
            ensure(ratio.best().has_value(), "a row within reach has an entering variable");
            exchange(*ratio.best(), *leaving, -way);
        }
    }

    ExactSolution optimise() {
        for (size_t stalled = 0;; update_values()) {
            const bool bland = stalled > 20;
            const Fractions costs = reduced_costs();
            const std::optional<size_t> entering = choose_improving(costs.numerators, bland);
            if (!entering) return {.outcome = Outcome::optimal, .point = point()};
            IntegerVector rates = algebra_.complete(unit(*entering, -sgn(costs.numerators[*entering]))).numerators;
            LeastRatio ratio;
            for (size_t v = 0; v < size(); ++v) {
                const IntegerBound &bound = end_of(v, sgn(rates[v]));
                if (sgn(rates[v]) == 0 || !bound) continue;
                budget_.spend_products(5, bits(values_.denominator));
                ratio.offer(v, abs(*bound * values_.denominator - values_.numerators[v]), abs(rates[v]), !bland);
            }
            if (!ratio.best()) {
                rates.resize(program_.columns());
                return {.outcome = Outcome::unbounded, .point = point(), .ray = std::move(rates)};
            }
            if (budget_.counters.work > end_of_work_) return {.outcome = Outcome::unfinished};
            stalled = ratio.is_zero() ? stalled + 1 : 0;
            exchange(*entering, *ratio.best(), sgn(rates[*ratio.best()]));
        }
    }

  private:
    size_t size() const { return basis_.size(); }
    const Range &range(size_t v) const {
        return v < bounds_.size() ? bounds_[v] : program_.rows[v - bounds_.size()].sides;
    }
    const IntegerBound &end_of(size_t v, int sign) const { return sign > 0 ? range(v).upper : range(v).lower; }
    bool can_move(size_t v, int sign) const {
        return !range(v).is_point() && basis_[v] != (sign > 0 ? Place::upper : Place::lower);
    }
    // Makes the variable nonbasic, at the end that `sign` names if there is one.
    void rest(size_t v, int sign) {
        if (!end_of(v, sign)) sign = -sign;
        basis_[v] = !end_of(v, sign) ? Place::zero : sign > 0 ? Place::upper : Place::lower;
    }
    void exchange(size_t entering, size_t leaving, int end) {
        ++budget_.counters.pivots;
        basis_[entering] = Place::basic;
        rest(leaving, end);
        if (entering != leaving) algebra_ = ExactBasis::regular(program_, basis_, budget_);
    }
    IntegerVector unit(size_t v, int sign) const {
        IntegerVector vector(size());
        vector[v] = sign;
        return vector;
    }
    void update_values() {
        IntegerVector values(size());
        budget_.spend_products(3 * size(), 0);
        for (size_t v = 0; v < size(); ++v) {
            if (basis_[v] != Place::lower && basis_[v] != Place::upper) continue;
            const Integer &bound = *end_of(v, basis_[v] == Place::upper ? 1 : -1);
            if (sgn(bound) != 0) values[v] = bound;
        }
        values_ = algebra_.complete(std::move(values));
    }
    Fractions reduced_costs() const {
        IntegerVector form(size());
        for (size_t j = 0; j < program_.columns(); ++j) {
            if (sgn(program_.cost[j]) != 0) form[j] = program_.cost[j];
        }
        return algebra_.express(std::move(form));
    }
    Fractions point() {
        values_.numerators.resize(program_.columns());
        return std::move(values_);
    }
    // The way that the variable has to move to come within its bounds, or 0.
    int violation(size_t v) const {
        if (basis_[v] != Place::basic) return 0;
        if (range(v).lower && values_.numerators[v] < *range(v).lower * values_.denominator) return 1;
        return range(v).upper && values_.numerators[v] > *range(v).upper * values_.denominator ? -1 : 0;
    }
    std::optional<size_t> choose_violated(bool bland) const {
        std::optional<size_t> worst;
        Integer most;
        for (size_t v = 0; v < size(); ++v) {
            const int way = violation(v);
            if (way == 0) continue;
            if (bland) return v;
            const Integer excess = abs(values_.numerators[v] - *end_of(v, -way) * values_.denominator);
            if (excess <= most) continue;
            worst = v;
            most = excess;
        }
        return worst;
    }
    std::optional<size_t> choose_improving(const IntegerVector &costs, bool bland) const {
        std::optional<size_t> best;
        for (size_t v = 0; v < size(); ++v) {
            if (sgn(costs[v]) == 0 || !can_move(v, -sgn(costs[v]))) continue;
            if (bland) return v;
            if (!best || mpz_cmpabs(costs[v].get_mpz_t(), costs[*best].get_mpz_t()) > 0) best = v;
        }
        return best;
    }
    // `row` is way * variable. Whether its largest value within the bounds of the others falls short.
    bool is_out_of_reach(const Fractions &row, size_t variable, int way) const {
        Integer most;
        for (size_t v = 0; v < size(); ++v) {
            if (sgn(row.numerators[v]) == 0) continue;
            const IntegerBound &bound = end_of(v, sgn(row.numerators[v]));
            if (!bound) return false;
            add_product(most, row.numerators[v], *bound);
        }
        return most < way * *end_of(variable, -way) * row.denominator;
    }

    const Program &program_;
    const std::vector<Range> &bounds_;
    Basis &basis_;
    Budget &budget_;
    uint64_t end_of_work_;
    ExactBasis algebra_;
    Fractions values_;
};

} // namespace

ExactSolution finish_exactly(const Program &program, const std::vector<Range> &bounds, Hint &hint, const Bound &limit,
                             Budget &budget, uint64_t work) {
    if (hint.basis.empty()) {
        hint.basis.assign(program.columns() + program.rows.size(), Place::basic);
        for (size_t j = 0; j < program.columns(); ++j) {
            hint.basis[j] = sgn(program.cost[j]) < 0 ? Place::upper : Place::lower;
        }
    }
    ExactSimplex simplex(program, bounds, hint.basis, budget, work);
    const std::optional<size_t> suspect = std::exchange(hint.infeasible_variable, std::nullopt);
    if (limit && !suspect && simplex.proves_bound(*limit)) return {.outcome = Outcome::cut_off};
    const Outcome outcome = simplex.make_feasible(suspect);
    return outcome == Outcome::optimal ? simplex.optimise() : ExactSolution{.outcome = outcome};
}

} // namespace dioph::lp
