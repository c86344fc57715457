#include "solver/branch/relaxation.hpp"

#include <algorithm>

#include "solver/branch/enclose.hpp"

namespace dioph::branch {
namespace {

// Rounds to a nearest integer without a library call. Sizes from 2^51 on stay as they are.
double nearest(double x) { return std::abs(x) < safe_integer ? (x + 0x1.8p52) - 0x1.8p52 : x; }

bool within(const Range &range, const Integer &x) {
    return (!range.lower || x >= *range.lower) && (!range.upper || x <= *range.upper);
}

} // namespace

Relaxation::Relaxation(const Problem &source, Session &shared)
    : problem(source),
      session(shared),
      budget(shared.budget),
      outlet(source, shared),
      image(lp::image_of(source.program, budget)),
      domain(image, source.integer, budget),
      simplex(image, budget),
      exact(source.program, budget),
      point(source.columns()) {
    integers.reserve(source.columns());
    for (uint32_t j = 0; j < source.columns(); ++j) {
        if (source.integer[j] != 0) integers.push_back(j);
    }
    fractional.reserve(integers.size());
    multipliers_.reserve(image.rows.size());
}

Outcome Relaxation::solve(double limit, size_t pivots) {
    budget.spend(50 + 4 * image.columns());
    for (const uint32_t j : integers) simplex.set_bounds(j, domain[j]);
    return simplex.solve(limit, pivots);
}

double Relaxation::prove(Outcome outcome) {
    const bool farkas = outcome == Outcome::infeasible;
    if (farkas) {
        simplex.farkas_multipliers(multipliers_);
    } else {
        simplex.multipliers(multipliers_);
    }
    budget.spend(50 + 6 * image.columns() + image.rows.cells.size());
    safe.compute(image, multipliers_, farkas ? std::span<const double>() : image.cost, domain.box());
    if (!farkas) return safe.value();
    return safe.value() > 0 ? infinity : -infinity;
}

void Relaxation::fix_by_slopes(double bound) {
    const double keep = outlet.cutoff().keep, room = keep - bound;
    if (!(room >= 0 && room < infinity)) return;
    for (const uint32_t j : integers) {
        const double slope = safe.slope(j);
        if (!(std::abs(slope) * domain.width(j) > room)) continue;
        domain.tighten(bound_from_slope(j, slope, slope > 0 ? domain[j].lower : domain[j].upper, bound, keep));
    }
}

void Relaxation::read_point() {
    fractional.clear();
    for (const uint32_t j : integers) {
        const double value = point[j] = std::clamp(simplex.value(j), domain[j].lower, domain[j].upper);
        if (std::abs(value - nearest(value)) > 1e-7 + 1e-13 * std::abs(value)) fractional.push_back({j, value});
    }
}

bool Relaxation::read_point(const lp::Fractions &exact_point) {
    const Integer &denominator = exact_point.denominator;
    Integer whole, rest;
    fractional.clear();
    for (const uint32_t j : integers) {
        mpz_fdiv_qr(whole.get_mpz_t(), rest.get_mpz_t(), exact_point.numerators[j].get_mpz_t(),
                    denominator.get_mpz_t());
        point[j] = bits(whole) < 1000 ? whole.get_d() : 0;
        if (rest == 0) continue;
        if (bits(whole) > 50) return false;
        const double part = bits(whole) > 30 ? 0.5 : (Integer((rest << 16) / denominator).get_d() + 0.5) * 0x1p-16;
        fractional.push_back({j, point[j] += part});
    }
    return true;
}

bool Relaxation::may_be_feasible(const std::vector<double> &values) const {
    for (size_t i = 0; i < image.rows.size(); ++i) {
        double sum = 0, mass = 0;
        for (const auto [j, a] : image.rows[i]) {
            sum += a * values[j];
            mass += std::abs(a * values[j]);
        }
        if (sum - 1e-12 * mass > image.sides[i].upper || sum + 1e-12 * mass < image.sides[i].lower) return false;
    }
    return true;
}

void Relaxation::try_rounding(const std::vector<double> &values) {
    rounded_.resize(values.size());
    for (const uint32_t j : integers) {
        rounded_[j] = nearest(values[j]);
        if (!std::isfinite(rounded_[j])) return;
    }
    budget.spend(2 * values.size() + image.rows.cells.size());
    if (integers.size() == values.size()) {
        if (!may_be_feasible(rounded_)) return;
        const lp::Fractions candidate{IntegerVector(rounded_.begin(), rounded_.end())};
        if (is_solution(problem.program, candidate.numerators, budget)) outlet.offer(candidate);
        return;
    }
    std::vector<Range> box = problem.program.bounds;
    for (const uint32_t j : integers) narrow(box[j], range_of({rounded_[j], rounded_[j]}));
    const lp::ExactSolution solution = solve_exactly(box, Outcome::optimal);
    if (solution.outcome == Outcome::optimal) outlet.offer(solution.point);
}

std::vector<Range> Relaxation::exact_box() const {
    budget.spend(150 * image.columns());
    std::vector<Range> box = problem.program.bounds;
    for (const uint32_t j : integers) narrow(box[j], range_of(domain[j]));
    return box;
}

lp::ExactSolution Relaxation::solve_exactly(const std::vector<Range> &box, Outcome floating) {
    std::optional<lp::Hint> hint;
    if (exact.takes_hints()) hint = simplex.hint(floating);
    const Cutoff &cutoff = outlet.cutoff();
    const bool near_limit = simplex.objective() >= cutoff.doubt;
    const uint64_t start = budget.counters.work;
    lp::ExactSolution solution = exact.solve(box, std::move(hint), near_limit ? cutoff.limit : std::nullopt);
    session.exact_work += budget.counters.work - start;
    ensure(solution.outcome != Outcome::unbounded, "the relaxation of an engine's model is bounded");
    return solution;
}

Outcome Relaxation::bound_exactly(size_t column, bool upper) {
    lp::Program program = problem.program;
    program.cost.assign(program.columns(), 0);
    program.cost[column] = upper ? -1 : 1;
    const lp::ExactSolution solution = lp::solve_program(program, budget);
    if (solution.outcome != Outcome::optimal) return solution.outcome;
    const Rational value = fraction(solution.point.numerators[column], solution.point.denominator);
    const Interval range = lp::interval_of({ceil_of(value), floor_of(value)});
    const bool open = domain.tighten({static_cast<uint32_t>(column), upper, upper ? range.upper : range.lower});
    return open ? Outcome::optimal : Outcome::infeasible;
}

bool Relaxation::bound_columns() {
    if (!has_infinite_bound(domain.box())) return true;
    Image extended = image;
    if (const auto row = cutoff_row(problem, outlet.cutoff())) lp::append_row(extended, *row);
    const uint64_t allowance = 200'000 + 1000 * image.rows.cells.size();
    for (const Change &change : enclose(std::move(extended), domain.box(), problem.integer, allowance, budget)) {
        if (!domain.tighten(change)) return false;
    }
    if (!domain.propagate()) return false;
    const uint64_t end_of_work = budget.counters.work + 20 * allowance;
    for (const uint32_t j : integers) {
        if (budget.counters.work > end_of_work) break;
        for (const bool upper : {false, true}) {
            const Range &given = problem.program.bounds[j];
            if ((upper ? given.upper : given.lower) || std::isfinite(upper ? domain[j].upper : domain[j].lower))
                continue;
            if (const Outcome outcome = bound_exactly(j, upper); outcome != Outcome::optimal) {
                return outcome == Outcome::unbounded && domain.propagate();
            }
        }
    }
    return domain.propagate();
}

bool is_solution(const lp::Program &program, const IntegerVector &point, Budget &budget) {
    for (size_t j = 0; j < point.size(); ++j) {
        if (!within(program.bounds[j], point[j])) return false;
    }
    Integer sum;
    for (const Constraint &row : program.rows) {
        budget.spend_products(row.entries.size(), 0);
        sum = 0;
        for (const Entry &entry : row.entries) add_product(sum, entry.value, point[entry.column]);
        if (!within(row.sides, sum)) return false;
    }
    return true;
}

} // namespace dioph::branch
