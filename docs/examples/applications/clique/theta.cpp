#include "clique/theta.hpp"

namespace applications {
namespace {

// This is long-step path following. With mu = <X, S> / n, each iteration aims at X S = centring * mu * I, and goes as
// far as keeps every eigenvalue of X S above neighbourhood * mu. In exact arithmetic that step is never shorter than
// one over a polynomial in n, so the iterations number a polynomial in n times the length of the weights.
constexpr double centring = 0.125;
constexpr double neighbourhood = 0.125;
constexpr double backtracking = 0.8;
constexpr double shortest_step = 1e-6;

using Gaps = std::vector<std::pair<size_t, size_t>>;

Gaps gaps_of(const Adjacency &adjacent) {
    Gaps gaps;
    for (size_t i = 0; i < adjacent.size(); ++i) {
        for (size_t j = 0; j < i; ++j) {
            if (!adjacent[i][j]) gaps.emplace_back(i, j);
        }
    }
    return gaps;
}

// X = I / n, and t is twice the total weight, so no eigenvalue of X S is below mu / 2.
ThetaSolution starting_point(const IntegerVector &weights, mpfr_prec_t precision) {
    const size_t n = weights.size();
    ThetaSolution start{scalar_matrix(n, Real(1, precision) / n),
                        scalar_matrix(n, Real(2 * sum_over(Subset(n, true), weights), precision))};
    for (size_t i = 0; i < n; ++i) {
        for (size_t j = 0; j < n; ++j) start.s[i][j] -= square_root(Real(weights[i] * weights[j], precision));
    }
    return start;
}

// The constraints on X are <A, X> = b: first A = I with b = 1, then for each gap A = E_ij + E_ji with b = 0. This is
// <A, m> for each A.
RealVector constraint_values(const Gaps &gaps, const RealMatrix &m) {
    RealVector values = {m[0][0]};
    for (size_t i = 1; i < m.size(); ++i) values[0] += m[i][i];
    for (const auto &[i, j] : gaps) values.push_back(m[i][j] + m[j][i]);
    return values;
}

// The lower triangle of the matrix of all <A, X A' Z>.
RealMatrix schur_complement(const Gaps &gaps, const RealMatrix &x, const RealMatrix &z) {
    RealMatrix schur;
    for (const Real &value : constraint_values(gaps, product(x, z))) schur.push_back({value});
    Real scratch = x[0][0];
    for (size_t row = 0; row < gaps.size(); ++row) {
        const auto [i, j] = gaps[row];
        schur[row + 1].reserve(row + 2);
        for (size_t column = 0; column <= row; ++column) {
            const auto [k, l] = gaps[column];
            Real &entry = schur[row + 1].emplace_back(scratch.set_product(x[i][k], z[j][l]));
            entry += scratch.set_product(x[i][l], z[j][k]);
            entry += scratch.set_product(x[j][k], z[i][l]);
            entry += scratch.set_product(x[j][l], z[i][k]);
        }
    }
    return schur;
}

// The direction of Helmberg, Kojima and Monteiro. With Z the inverse of S, dS is a combination of the A, and
// dX = target Z - X - (the symmetric part of X dS Z). The constraints on X + dX then fix the combination.
std::optional<ThetaSolution> newton_direction(const Gaps &gaps, const ThetaSolution &point, const Real &target) {
    const size_t n = point.x.size();
    const std::optional<RealMatrix> s_factor = cholesky(point.s);
    if (!s_factor) return std::nullopt;
    RealMatrix z = invert_factored(*s_factor);
    const std::optional<RealMatrix> schur_factor = cholesky(schur_complement(gaps, point.x, z));
    if (!schur_factor) return std::nullopt;

    RealVector side = constraint_values(gaps, z);
    for (Real &value : side) value *= target;
    side[0] -= Real(1, target.precision());
    const RealVector dy = solve_factored(*schur_factor, side);

    RealMatrix ds = scalar_matrix(n, dy[0]);
    for (size_t g = 0; g < gaps.size(); ++g) {
        ds[gaps[g].first][gaps[g].second] = ds[gaps[g].second][gaps[g].first] = dy[g + 1];
    }
    RealMatrix dx = product(plus_multiple(scalar_matrix(n, target), -1, product(point.x, ds)), z);
    for (size_t i = 0; i < n; ++i) {
        for (size_t j = 0; j <= i; ++j) dx[i][j] = dx[j][i] = (dx[i][j] + dx[j][i]) / 2 - point.x[i][j];
    }
    return ThetaSolution{std::move(dx), std::move(ds)};
}

// With S = L L^T, the eigenvalues of X S are those of L^T X L.
bool is_near_central_path(const ThetaSolution &point) {
    const size_t n = point.x.size();
    const Real mu = inner_product(point.x, point.s) / n;
    const std::optional<RealMatrix> factor = cholesky(point.s);
    if (!factor || !(mu > 0)) return false;
    const RealMatrix scaled = product(transposed(*factor), product(point.x, *factor));
    return cholesky(plus_multiple(scaled, -neighbourhood, scalar_matrix(n, mu))).has_value();
}

std::optional<ThetaSolution> long_step(const ThetaSolution &point, const ThetaSolution &direction) {
    double length = 1;
    while (length > shortest_step) {
        ThetaSolution next{plus_multiple(point.x, length, direction.x), plus_multiple(point.s, length, direction.s)};
        if (is_near_central_path(next)) return next;
        length *= backtracking;
    }
    return std::nullopt;
}

} // namespace

std::optional<ThetaSolution> solve_theta(const Adjacency &adjacent, const IntegerVector &weights, mpfr_prec_t precision,
                                         int64_t &iterations) {
    const Gaps gaps = gaps_of(adjacent);
    std::optional<ThetaSolution> point = starting_point(weights, precision);
    while (point) {
        const Real difference = inner_product(point->x, point->s); // of the two values
        if (difference < 0.125) break;
        ++iterations;
        const auto direction = newton_direction(gaps, *point, difference * (centring / weights.size()));
        point = direction ? long_step(*point, *direction) : std::nullopt;
    }
    return point;
}

} // namespace applications
