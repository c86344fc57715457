#include "clique/certificate.hpp"

namespace applications {
namespace {

// Sylvester's criterion. The pivots of Bareiss's elimination are the leading minors, and its divisions are exact.
bool is_positive_definite(IntegerMatrix a) {
    for (size_t i = 0; i < a.size(); ++i) {
        for (size_t j = 0; j < i; ++j) {
            if (a[i][j] != a[j][i]) return false;
        }
    }
    Integer last_pivot = 1;
    for (size_t k = 0; k < a.size(); ++k) {
        if (a[k][k] <= 0) return false;
        for (size_t i = k + 1; i < a.size(); ++i) {
            for (size_t j = k + 1; j <= i; ++j) a[i][j] = (a[k][k] * a[i][j] - a[i][k] * a[j][k]) / last_pivot;
        }
        last_pivot = a[k][k];
    }
    return true;
}

Integer sum_of(const IntegerVector &row) { return sum_over(Subset(row.size(), true), row); }

Integer sum_of(const IntegerMatrix &rows) {
    Integer sum = 0;
    for (const IntegerVector &row : rows) sum += sum_of(row);
    return sum;
}

// For the incidence vector z of a clique K that is not empty, 0 < z^T upper z = T w(K) - w(K)^2. So w(K) < T.
bool bounds_every_clique(const Adjacency &adjacent, const ThetaCertificate &certificate) {
    const auto &[w, bound, upper, lower] = certificate;
    for (size_t i = 0; i < w.size(); ++i) {
        if (w[i] <= 0 || upper[i][i] != (bound - w[i]) * w[i]) return false;
        for (size_t j = 0; j < i; ++j) {
            if (adjacent[i][j] && upper[i][j] != -w[i] * w[j]) return false;
        }
    }
    return bound > 0 && is_positive_definite(upper);
}

// If w_i = 2^i modulo 2^n, then a sum modulo 2^n names its set.
bool has_no_ties(const IntegerVector &w) {
    const Integer modulus = Integer(1) << w.size();
    for (size_t i = 0; i < w.size(); ++i) {
        if (w[i] % modulus != Integer(1) << i) return false;
    }
    return true;
}

// The matrix is the Gram matrix of vectors v_i. This is the squared cosine x_i between each and their sum. The v_i of
// a stable set are orthogonal, so its x_i sum to at most 1.
RationalVector fractional_clique(const IntegerMatrix &lower) {
    const Integer total = sum_of(lower);
    RationalVector x;
    for (size_t i = 0; i < lower.size(); ++i) {
        const Integer row = sum_of(lower[i]), denominator = total * lower[i][i];
        x.push_back(denominator > 0 ? Rational(Rational(row * row) / denominator) : Rational(0));
    }
    return x;
}

} // namespace

Subset rounded_clique(const IntegerMatrix &lower) {
    Subset clique;
    for (const Rational &x : fractional_clique(lower)) clique.push_back(2 * x > 1);
    return clique;
}

bool proves_heaviest(const Adjacency &adjacent, const ThetaCertificate &certificate, const Subset &clique) {
    return is_clique(adjacent, clique) && sum_over(clique, certificate.weights) + 1 >= certificate.bound &&
           bounds_every_clique(adjacent, certificate);
}

// In a perfect graph the stable-set inequalities describe the hull of the cliques, so x is a convex combination of
// cliques. At most one of them weighs T - 1, and the others weigh at most T - 2. If w . x > T - 3/2, that one exists
// and has a share above 1/2, so rounding x gives it. If rounding gives a lighter set, the graph is not perfect.
bool proves_imperfect(const Adjacency &adjacent, const ThetaCertificate &certificate) {
    const auto &[w, bound, upper, lower] = certificate;
    const RationalVector x = fractional_clique(lower);
    Rational value = 0;
    for (size_t i = 0; i < w.size(); ++i) {
        value += x[i] * w[i];
        for (size_t j = 0; j < i; ++j) {
            if (!adjacent[i][j] && lower[i][j] != 0) return false;
        }
    }
    return 2 * value > 2 * bound - 3 && sum_over(rounded_clique(lower), w) + 1 < bound && has_no_ties(w) &&
           is_positive_definite(lower) && bounds_every_clique(adjacent, certificate);
}

} // namespace applications
