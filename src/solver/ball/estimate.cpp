#include "solver/ball/estimate.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>

namespace dioph::ball {
namespace {

constexpr double pi = std::numbers::pi;

double log_size(const Integer &x) {
    long exponent = 0;
    const double mantissa = mpz_get_d_2exp(&exponent, x.get_mpz_t());
    return std::log2(std::fabs(mantissa)) + double(exponent);
}

// log2 of Gamma(x + 1) by Stirling's series. std::lgamma writes to a global.
double log_factorial(double x) {
    return x < 0.25 ? 0 : x * std::log2(x / std::numbers::e) + std::log2(2 * pi * (x + 1.0 / 6)) / 2;
}

double log_unit_ball(double dimension) { return dimension / 2 * std::log2(pi) - log_factorial(dimension / 2); }

double add_logs(double a, double b) { return std::max(a, b) + std::log2(1 + std::exp2(-std::fabs(a - b))); }

} // namespace

// A row cannot take more values than the sum of its terms' widths. Its distance from the middle is charged as if the
// row were normally distributed, and then doubled, so that the guess errs on the low side.
double log_points_at_sight(const SortedRows &rows) {
    std::vector<const IntegerRow *> bounds(rows.variables);
    double points = 0;
    for (const auto *list : {&rows.equalities, &rows.ranges}) {
        for (const IntegerRow &row : *list) {
            if (row.terms.size() != 1 || abs(row.terms[0].value) != 1 || bounds[row.terms[0].column]) continue;
            bounds[row.terms[0].column] = &row;
            points += log_size(row.upper - row.lower + 1);
        }
    }
    if (std::count(bounds.begin(), bounds.end(), nullptr) > 0) return -HUGE_VAL;
    for (const auto *list : {&rows.equalities, &rows.ranges}) {
        for (const IntegerRow &row : *list) {
            if (row.terms.empty() || bounds[row.terms[0].column] == &row) continue;
            Integer off_centre = -row.lower - row.upper, variance = 1, step; // both for twice the row
            for (const auto &[column, value] : row.terms) {
                const IntegerRow &bound = *bounds[column];
                add_product(off_centre, value * bound.terms[0].value, bound.lower + bound.upper);
                step = value * (bound.upper - bound.lower);
                add_product(variance, step, step);
            }
            off_centre = abs(off_centre) - (row.upper - row.lower);
            if (off_centre > 0) points -= 3 * std::exp2(std::min(2 * log_size(off_centre) - log_size(variance), 20.0));
            points += std::min(0.0, log_size(row.upper - row.lower + 1) - log_size(variance) / 2 - 0.5);
        }
    }
    return points;
}

// The cube's shadow on D random axes has a volume of about 2^D sqrt(m choose D). The m - n axes that are orthogonal to
// the lattice count among them. The shadow is taken for a ball, and sliced where the lattice lies.
TreeModel::TreeModel(const Box &box, double distance)
    : ranges_(double(box.ranges())), square_distance_(std::min(distance * distance, 0.99 * ranges_)) {
    const double m = ranges_, fixed = m - double(box.dimension());
    for (size_t depth = 0; depth <= box.dimension(); ++depth) {
        const double axes = std::max(fixed + double(depth), 1.0);
        const double shadow = axes + (log_factorial(m) - log_factorial(axes) - log_factorial(m - axes)) / 2;
        const double radius = (shadow - log_unit_ball(axes)) / axes + std::log2(1 - square_distance_ / m) / 2;
        log_volumes_.push_back(log_unit_ball(double(depth)) + double(depth) * radius);
    }
    // A range of width w has w + 1 values, 2 / w apart, whose mean square is (w + 2) / 3 w.
    double squares = 0, spread = 0, widening = 0;
    for (const Integer &width : box.widths) {
        const double inverse = std::exp2(-log_size(width));
        squares += (1 + 2 * inverse) / 3;
        spread += inverse < 1 ? 0.1 + 0.25 * inverse : 0;
        widening += std::log2(1 + inverse);
    }
    typical_square_ = std::min(m, std::max(squares, square_distance_) + 3 * std::sqrt(spread)) * 1.001;
    const double variance = squares / m;
    // The first guess takes the cube's points for normally distributed across the lattice. It is far too high when many
    // ranges say much the same.
    const double density =
        -fixed / 2 * std::log2(2 * pi * variance) - square_distance_ / variance * std::numbers::log2e / 2;
    log_point_volume_ = std::min(m + widening + density, log_volumes_.back() + widening * (m - fixed) / m);
}

double TreeModel::log_points(const Profile &profile) const {
    return log_point_volume_ - std::accumulate(profile.begin(), profile.end(), 0.0);
}

// Each line through the cube holds at most 1 + 2 sqrt(m) / |b_0| points.
double TreeModel::log_lines(const Profile &profile) const {
    return log_points(profile) - add_logs(0, 1 + std::log2(ranges_) / 2 - profile[0]);
}

// Levels at the top that are expected to be empty are taken to hold one node, as they do if there is a solution.
// A search visits about twice the nodes whose slices meet the cube.
double TreeModel::log_nodes(const Profile &profile) const {
    const size_t n = profile.size();
    double total = 0, level = 0;
    for (size_t depth = 1; depth < n; ++depth) {
        level = std::max(0.0, level + log_volumes_[depth] - log_volumes_[depth - 1] - profile[n - depth]);
        total = add_logs(total, level);
    }
    return add_logs(total + 1, log_lines(profile));
}

// Take a solution for a random point of the sphere of squared radius R in the lattice's span. Its projection on the top
// d = n - k axes has, at squared length r, the density
//
//     Gamma(n / 2) / Gamma(k / 2) * (pi R)^(-d / 2) * (1 - r / R)^(k / 2 - 1).
//
// A node stands for a cell whose volume is the product of the top d Gram-Schmidt lengths.
std::vector<double> TreeModel::likely_squares(const Profile &profile, double log_chance) const {
    const size_t n = profile.size();
    const double room = std::max(typical_square_ - square_distance_, 1e-3);
    std::vector<double> squares(n, HUGE_VAL);
    double cell = 0, least = 0;
    for (size_t k = n; k-- > 3;) {
        cell += profile[k];
        const double at_centre = cell + log_factorial(double(n) / 2 - 1) - log_factorial(double(k) / 2 - 1) -
                                 double(n - k) / 2 * std::log2(pi * room);
        const double square = room * (1 - std::exp2((log_chance - at_centre) / (double(k) / 2 - 1)));
        // Where every node is unlikely, the likeliest still go on.
        least = std::max(square, least + std::min(std::exp2(2 * profile[k]) / 12, room / double(n)));
        squares[k] = square_distance_ + least;
    }
    return squares;
}

} // namespace dioph::ball
