// The error bound. Write u = 2^-53 and g = (m + n + 16) * 2 u. A sum of at most m + n products in doubles errs by at
// most g times the sum of their sizes, even with the error 8 u of load_cube_point in each; entries flushed to 0 add
// less than 2^-190, which the spare factor of 2 in g covers since each |b_i| is at least 2^-45 and s is at least 1.
// Nothing is assumed about how the axes were found: each property that the bound needs is measured.
//
// 1. The Gram matrix of the axes is within 2^-32 + g of the identity in each entry. With at most 1024 axes, the matrix
//    Q that they form has |Q| <= 1 + 2^-22 by Gershgorin's theorem.
// 2. L_ij is the computed q_j . b_i for j <= i, and 0 otherwise. Let h be g plus the largest |q_j . b_i| / |b_i| that
//    was computed for j > i. Then q_j . y = c_j + (z L)_j + e_j, with c the offsets and |e_j| <= 1.01 h s, where
//    s = |origin| + the sum of |z_i| |b_i|.
// 3. Column X_j of the inverse of L comes from substitution, so entry i of L X_j is within 1.01 g |b_i| |X_j| of the
//    unit vector's. Multiply 2 by X_j, and use |y| <= sqrt(m):
//        |z_j| <= 1.01 |X_j| (sqrt(m) + |origin| + (sqrt(n) h + g) s).
//    Let k be the sum of |b_j| |X_j|, which is at least 0.99. If k (sqrt(n) h + g) <= 1/5, summing over j gives
//        s <= |origin| + 1.01 k (sqrt(m) + |origin|) + s / 4, and so s <= 3 k (sqrt(m) + |origin|) = S,
//    with a tenth to spare for the rounding of these figures themselves.
// 4. Computing t_j adds at most 1.01 g s to e_j. So 1.1 (h + g) S bounds the whole error, and must be within `margin`.
// 5. The t_j then have length at most sqrt(m) (1 + 2^-22 + 2^-16). The computed sum of their squares is below
//    m (1 + 2^-14), and the squared radius is m (1 + 2^-13).
#include "solver/ball/geometry.hpp"

#include <algorithm>
#include <cmath>

#include "lattice/simd.hpp"

namespace dioph::ball {
namespace {

double length_of(const double *vector, size_t count) { return std::sqrt(simd::dot(vector, vector, count)); }

// Appends the direction of the part of `vector` that is orthogonal to the axes so far, if that is longer than `least`.
bool add_axis(Geometry &geometry, const double *vector, double least, Budget &budget) {
    const size_t m = geometry.ranges, count = geometry.axis_count;
    budget.spend(m * (count + 1));
    double *axis = geometry.axes[count];
    std::copy_n(vector, m, axis);
    simd::dispatch([&] {
        for (int pass = 0; pass < 2; ++pass) {
            for (size_t j = 0; j < count; ++j) {
                simd::subtract_multiple(axis, simd::dot(axis, geometry.axes[j], m), geometry.axes[j], m);
            }
        }
    });
    const double length = length_of(axis, m);
    if (!(length > least && length < HUGE_VAL)) return false;
    for (size_t c = 0; c < m; ++c) axis[c] /= length;
    ++geometry.axis_count;
    return true;
}

// Each further axis comes from the unit vector that the axes so far cover least.
void complete_axes(Geometry &geometry, Budget &budget) {
    const size_t m = geometry.ranges;
    std::vector<double> covered(m), unit(m);
    for (size_t counted = 0; geometry.axis_count < m;) {
        for (; counted < geometry.axis_count; ++counted) {
            for (size_t c = 0; c < m; ++c) covered[c] += geometry.axes[counted][c] * geometry.axes[counted][c];
        }
        const size_t least = std::min_element(covered.begin(), covered.end()) - covered.begin();
        unit[least] = 1;
        if (!add_axis(geometry, unit.data(), 0x1p-10, budget)) return;
        unit[least] = 0;
    }
}

bool has_orthonormal_axes(const Geometry &geometry, Budget &budget) {
    for (size_t i = 0; i < geometry.axis_count; ++i) {
        budget.spend(geometry.ranges * (i + 1) / 4);
        const bool close = simd::dispatch([&] {
            for (size_t j = 0; j <= i; ++j) {
                const double product = simd::dot(geometry.axes[i], geometry.axes[j], geometry.ranges);
                if (!(std::fabs(product - (i == j ? 1 : 0)) <= 0x1p-32)) return false;
            }
            return true;
        });
        if (!close) return false;
    }
    return true;
}

// Fills in the steps, and returns the largest share of a vector's length that they leave out.
double fill_steps(Geometry &geometry, const Table &vectors, Budget &budget) {
    const size_t n = geometry.dimension, m = geometry.ranges;
    geometry.steps = Table(n, n);
    double worst = 0;
    for (size_t i = 0; i < n; ++i) {
        budget.spend(m * geometry.axis_count / 4);
        double left_out = 0;
        simd::dispatch([&] {
            for (size_t j = 0; j < geometry.axis_count; ++j) {
                const double product = simd::dot(vectors[i], geometry.axes[j], m);
                if (j <= i) geometry.steps[i][j] = product;
                if (j > i) left_out = std::max(left_out, std::fabs(product));
            }
        });
        if (!(geometry.steps[i][i] > 0x1p-45)) return HUGE_VAL;
        worst = std::max(worst, left_out / length_of(vectors[i], m));
    }
    return worst;
}

// k of step 3.
double condition_of(const Geometry &geometry, const Table &vectors, Budget &budget) {
    const size_t n = geometry.dimension;
    std::vector<double> column(simd::padded(n));
    double sum = 0;
    for (size_t j = 0; j < n; ++j) {
        budget.spend(n * n / 4);
        std::fill(column.begin(), column.end(), 0);
        for (size_t i = j; i < n; ++i) {
            column[i] = ((i == j ? 1 : 0) - simd::dot(geometry.steps[i], column.data(), i)) / geometry.steps[i][i];
        }
        sum += length_of(vectors[j], geometry.ranges) * length_of(column.data(), n);
    }
    return sum;
}

} // namespace

void load_cube_point(const Box &box, const IntegerVector &vector, double *y) {
    long scale_exponent = 0, exponent = 0;
    const double scale = mpz_get_d_2exp(&scale_exponent, box.scale.get_mpz_t());
    for (size_t c = 0; c < box.ranges(); ++c) {
        const double ratio = mpz_get_d_2exp(&exponent, vector[c].get_mpz_t()) / scale;
        const long shift = exponent - scale_exponent;
        y[c] = shift < -201 ? 0 : shift > 201 ? HUGE_VAL : std::ldexp(ratio, static_cast<int>(shift));
    }
}

std::optional<Geometry> geometry_of(const Box &box, Budget &budget) {
    // Beyond this, axes for the whole space cost more at each node than they prune.
    constexpr size_t most_completed = 256;
    const size_t n = box.dimension(), m = box.ranges();
    Geometry geometry;
    geometry.dimension = n;
    geometry.ranges = m;
    geometry.axes = Table(m, m);
    Table vectors(n + 1, m);
    for (size_t i = 0; i <= n; ++i) {
        budget.spend(20 * m);
        load_cube_point(box, i < n ? box.basis[i] : box.origin, vectors[i]);
        if (i < n && !add_axis(geometry, vectors[i], 0x1p-45, budget)) return std::nullopt;
    }
    const double *origin = vectors[n];
    const double origin_length = length_of(origin, m);
    if (n < m) add_axis(geometry, origin, 0x1p-16 * (1 + origin_length), budget);
    if (m <= most_completed) complete_axes(geometry, budget);
    if (!has_orthonormal_axes(geometry, budget)) return std::nullopt;
    for (size_t j = 0; j < geometry.axis_count; ++j) geometry.offsets.push_back(simd::dot(origin, geometry.axes[j], m));

    const double g = double(m + n + 16) * 0x1p-52, h = g + fill_steps(geometry, vectors, budget);
    if (!(h < 1)) return std::nullopt;
    const double condition = condition_of(geometry, vectors, budget);
    if (!(condition * (std::sqrt(double(n)) * h + g) <= 0.2)) return std::nullopt;
    const double sum_bound = 3 * condition * (std::sqrt(double(m)) + origin_length);
    if (!(1.1 * (h + g) * sum_bound <= Geometry::margin)) return std::nullopt;
    for (size_t i = 0; i < n; ++i) {
        geometry.reach.push_back(sum_bound / length_of(vectors[i], m));
        if (!(geometry.reach.back() <= 0x1p45)) return std::nullopt;
    }
    geometry.square_radius = double(m) * (1 + 0x1p-13);
    return geometry;
}

} // namespace dioph::ball
