// A lattice point z = sum x_j row_j is sum c_k g_k over the Gram-Schmidt vectors, with c_k = x_k + sum mu_jk x_j over
// j > k. The coordinates from level k on fix its projection p = sum of c_j g_j over j >= k. If z is in the body, then
// |p| <= 1, and |p|^2 = p . z <= h(p), the body's reach along p. The second test is what makes an l1 ball affordable.
//
// Rounding. Every stored number is within 2^-51 of the true one, relatively, or 2^-1000 absolutely. With r rows,
// |mu| <= 1 and |x_j| <= X, a computed c_k is off by at most d = r (r + 4) X 2^-52. Along the path to a point of the
// body each |c_j g_j| is at most 1, so the computed p, and the root of the computed |p|^2, are off by at most
// e = d sum |g_j| + (r + n) 2^-48. The body lies in the unit ball, so h(p) moves by at most e as well, and by less than
// that again in its own rounding. For e <= 2^-10 both tests therefore hold with a tolerance of 8 e.
#include "equivalence/verify/enumerate.hpp"

#include <algorithm>
#include <cmath>

namespace dioph {
namespace {

constexpr double largest_coordinate = 1 << 14;

// Each part is truncated to 53 bits, and the division rounds once. Sizes beyond 2^1000 and 2^-1000 are cut off there.
double quotient(const Integer &numerator, const Integer &denominator) {
    long top = 0, bottom = 0;
    const double ratio = mpz_get_d_2exp(&top, numerator.get_mpz_t()) / mpz_get_d_2exp(&bottom, denominator.get_mpz_t());
    return std::ldexp(ratio, static_cast<int>(std::clamp(top - bottom, -1002L, 1000L)));
}

Integer enclosing_radius(const Wedge &wedge) {
    const SignSet &body = wedge.body;
    const Integer square = body.radius ? Integer(*body.radius * *body.radius) : dot(body.bounds, body.bounds);
    return sqrt(square + wedge.width * wedge.width) + 1;
}

} // namespace

WedgeEnumerator::WedgeEnumerator(const Pair &pair, const Wedge &wedge, Budget &budget)
    : pair_(pair), wedge_(wedge), budget_(budget), columns_(pair.size() + 1) {
    const size_t rank = wedge.rank();
    const Integer radius = enclosing_radius(wedge);
    const IntegerVector &volumes = wedge.parts.volumes;
    double heights = 0, largest_mu = 0;
    for (size_t k = 0; k < rank; ++k) {
        budget.spend((rank - k + 8) * columns_ * (15 + bits(volumes[k + 1]) / 64));
        const Integer unit = volumes[k] * radius;
        std::vector<double> &part = parts_.emplace_back(), &mu = mu_.emplace_back(rank);
        for (const Integer &entry : wedge.parts.parts[k]) part.push_back(quotient(entry, unit));
        for (size_t j = k + 1; j < rank; ++j) {
            mu[j] = quotient(dot(wedge.rows[j], wedge.parts.parts[k]), volumes[k + 1]);
            largest_mu = std::max(largest_mu, std::abs(mu[j]));
        }
        squares_.push_back(quotient(volumes[k + 1], unit * radius));
        reaches_.push_back(quotient(coefficient_reach(wedge, k), volumes[k + 1]));
        heights += std::sqrt(squares_.back());
    }
    if (wedge.body.radius) bounds_.push_back(quotient(*wedge.body.radius, radius));
    for (const Integer &bound : wedge.body.bounds) bounds_.push_back(quotient(bound, radius));
    bounds_.push_back(quotient(wedge.width, radius));

    const auto r = static_cast<double>(rank);
    const double drift = r * (r + 4) * largest_coordinate * 0x1p-52;
    const double error = drift * heights + (r + static_cast<double>(columns_)) * 0x1p-48;
    tolerance_ = largest_mu <= 1 && error <= 0x1p-10 ? 8 * error : INFINITY;
    for (double &reach : reaches_) reach = reach * (1 + 0x1p-48) + 2 * drift;
    while (ties_ < rank && sgn(wedge.first[ties_]) == 0 && sgn(wedge.second[ties_]) == 0) ++ties_;
}

Verdict WedgeEnumerator::search_last_level() {
    if (std::isinf(tolerance_)) return {};
    const size_t top = wedge_.rank() - 1;
    x_.assign(top + 1, 0);
    points_.assign(top + 2, std::vector<double>(columns_));
    // The opposite of a witness is one too, so the last coordinate is positive.
    for (x_[top] = 1; x_[top] <= reaches_[top]; ++x_[top]) {
        const Walk end = visit(top, x_[top], x_[top] * x_[top] * squares_[top]);
        if (end == Walk::found) return Verdict::differ(current_vector());
        if (end == Walk::out_of_range) return {};
    }
    return Verdict::agree();
}

// Tries the values of x_level from the centre outwards, so that the size of the coefficient never falls.
WedgeEnumerator::Walk WedgeEnumerator::walk(size_t level, double length) {
    double offset = 0;
    for (size_t j = level + 1; j < x_.size(); ++j) offset += mu_[level][j] * x_[j];
    double up = std::ceil(-offset), down = up - 1;
    for (;;) {
        x_[level] = up + offset <= -(down + offset) ? up++ : down--;
        const double coefficient = x_[level] + offset, longer = length + coefficient * coefficient * squares_[level];
        if (longer > 1 + tolerance_ || std::abs(coefficient) > reaches_[level]) return Walk::exhausted;
        const Walk end = visit(level, coefficient, longer);
        if (end != Walk::exhausted) return end;
    }
}

WedgeEnumerator::Walk WedgeEnumerator::visit(size_t level, double coefficient, double length) {
    budget_.spend(20 + 2 * columns_);
    budget_.visit_nodes(1);
    if (std::abs(x_[level]) > largest_coordinate) return Walk::out_of_range;
    double *point = points_[level].data();
    const double *above = points_[level + 1].data(), *part = parts_[level].data();
    for (size_t i = 0; i < columns_; ++i) point[i] = above[i] + coefficient * part[i];
    if (length > body_reach(point) + tolerance_) return Walk::exhausted;
    if (level == 0 && !may_be_in_set(point)) return Walk::exhausted;
    if (level == ties_ && !signs_differ(level)) return Walk::exhausted;
    if (level > 0) return walk(level - 1, length);
    return is_witness(pair_, current_vector()) ? Walk::found : Walk::exhausted;
}

double WedgeEnumerator::body_reach(const double *point) const {
    const size_t n = columns_ - 1;
    double reach = 0;
    if (wedge_.body.radius) {
        for (size_t i = 0; i < n; ++i) reach = std::max(reach, std::abs(point[i]));
        reach *= bounds_[0];
    } else {
        for (size_t i = 0; i < n; ++i) reach += bounds_[i] * std::abs(point[i]);
    }
    return reach + bounds_.back() * std::abs(point[n]);
}

bool WedgeEnumerator::may_be_in_set(const double *point) const {
    double norm = 0;
    for (size_t i = 0; i + 1 < columns_; ++i) {
        const double size = std::abs(point[i]) - tolerance_;
        norm += size;
        if (!wedge_.body.radius && size > bounds_[i]) return false;
    }
    return !wedge_.body.radius || norm <= bounds_[0];
}

bool WedgeEnumerator::signs_differ(size_t level) const {
    budget_.spend(x_.size() * (40 + bits(wedge_.first.back()) / 32));
    Integer first, second, x;
    for (size_t j = level; j < x_.size(); ++j) {
        x = static_cast<long>(x_[j]);
        add_product(first, wedge_.first[j], x);
        add_product(second, wedge_.second[j], x);
    }
    return sgn(first) != sgn(second);
}

IntegerVector WedgeEnumerator::current_vector() const {
    budget_.spend(15 * x_.size() * columns_);
    return combination({x_.begin(), x_.end()}, wedge_.basis, pair_.size());
}

} // namespace dioph
