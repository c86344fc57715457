#include "solver/branch/outlet.hpp"

#include <cmath>

namespace dioph::branch {

Outlet::Outlet(const Problem &problem, Session &session)
    : problem_(problem),
      session_(session),
      integer_cost_(problem.has_integer_cost()),
      cost_shift_(lp::shift_for(max_bits(problem.program.cost))) {}

const Cutoff &Outlet::cutoff() {
    if (session_.goal != Goal::best) return cutoff_;
    const Bound &now = session_.sink.cutoff();
    if (now && (!seen_ || mpq_equal(now->get_mpq_t(), seen_->get_mpq_t()) == 0)) {
        seen_ = now;
        update_cutoff();
    }
    return cutoff_;
}

void Outlet::update_cutoff() {
    Rational last = (*seen_ - problem_.origin.cost_constant) / problem_.origin.cost_unit;
    if (integer_cost_) last = ceil_of(last);
    cutoff_.limit = last;
    if (integer_cost_) last -= 1;
    mpq_div_2exp(last.get_mpq_t(), last.get_mpq_t(), cost_shift_);
    cutoff_.keep = to_double_up(last);
    // An objective at `keep` may well be a point's, unless doubles cannot tell one unit of cost from the next.
    const double largest = cost_shift_ > 0 ? 0x1p53 : max_norm(problem_.program.cost).get_d();
    const double noise = 1e-10 * (std::abs(cutoff_.keep) + largest);
    cutoff_.doubt = integer_cost_ && noise < 0.1 ? cutoff_.keep + 0.5 : cutoff_.keep - noise;
}

bool Outlet::matters(const Rational &least_cost) {
    const Bound &limit = cutoff().limit;
    return !limit || (integer_cost_ ? ceil_of(least_cost) < *limit : least_cost < *limit);
}

void Outlet::offer(const lp::Fractions &point) {
    if (session_.satisfied) return;
    if (session_.goal == Goal::best && !matters(lp::cost_of(problem_.program, point))) return;
    RationalVector values = problem_.origin.point(point);
    ++session_.found;
    session_.satisfied = !session_.sink.found(values) || session_.goal == Goal::any;
    if (session_.goal == Goal::best) session_.latest = std::move(values);
}

Bound Outlet::objective_bound(const Rational &least_cost) const {
    if (session_.goal != Goal::best) return std::nullopt;
    const Origin &origin = problem_.origin;
    return Rational(origin.cost_constant + origin.cost_unit * (integer_cost_ ? ceil_of(least_cost) : least_cost));
}

Bound Outlet::objective_bound(double least_in_image) const {
    if (!std::isfinite(least_in_image)) return std::nullopt;
    return objective_bound(Rational(least_in_image) * power_of_two(cost_shift_));
}

double Outlet::rough_objective(double in_image) const {
    const Bound bound = objective_bound(in_image);
    return bound ? to_double(*bound) : std::numeric_limits<double>::quiet_NaN();
}

double Outlet::in_image_down(const Rational &cost) const { return to_double_down(cost / power_of_two(cost_shift_)); }

std::shared_ptr<const Origin> Outlet::shared_origin() {
    if (!origin_) origin_ = std::make_shared<const Origin>(problem_.origin);
    return origin_;
}

std::optional<Constraint> cutoff_row(const Problem &problem, const Cutoff &cutoff) {
    if (!cutoff.limit) return std::nullopt;
    Constraint row{.sides = {.upper = ceil_of(*cutoff.limit) - (problem.has_integer_cost() ? 1 : 0)}};
    for (size_t j = 0; j < problem.columns(); ++j) {
        if (sgn(problem.program.cost[j]) != 0) row.entries.push_back({j, problem.program.cost[j]});
    }
    return row;
}

} // namespace dioph::branch
