#include "clique/clique.hpp"

#include "clique/theta.hpp"

namespace applications {
namespace {

// 2^(n+12) w_i + 2^i. No two sets then weigh the same, and a set that was lighter than another still is. That needs
// only 2^n; the other bits keep the change small, so that it does not hide the excess of theta on an odd cycle.
IntegerVector without_ties(IntegerVector weights) {
    for (size_t i = 0; i < weights.size(); ++i) weights[i] = (weights[i] << (weights.size() + 12)) + (Integer(1) << i);
    return weights;
}

// Scales row and column i of X and S by the root of w_i, and rounds. T is the integer in (t + 1/4, t + 5/4], so S gains
// at least I / 4, while rounding its entries on the gaps takes less than n / 2^(n+1) <= 1/4 from an eigenvalue. And
// T - 3/2 is more than 1/8 below t, as proves_imperfect() needs.
ThetaCertificate round_solution(const Adjacency &adjacent, const IntegerVector &w, const ThetaSolution &solution) {
    const size_t n = w.size();
    const mpfr_prec_t precision = solution.s[0][0].precision();
    const Real t = solution.s[0][0] + Real(w[0], precision);
    const Real scale(Integer(1) << precision / 2, precision);
    ThetaCertificate certificate{w, nearest_integer(t + Real(3, precision) / 4), IntegerMatrix(n, IntegerVector(n)),
                                 IntegerMatrix(n, IntegerVector(n))};
    for (size_t i = 0; i < n; ++i) {
        for (size_t j = 0; j < n; ++j) {
            const Real root = square_root(Real(w[i] * w[j], precision));
            if (i != j && !adjacent[i][j]) {
                certificate.upper[i][j] = nearest_integer(solution.s[i][j] * root);
                continue;
            }
            certificate.upper[i][j] = ((i == j ? certificate.bound : Integer(0)) - w[j]) * w[i];
            certificate.lower[i][j] = nearest_integer(solution.x[i][j] * root * scale);
        }
    }
    return certificate;
}

// The method closes a gap of the weights' size to 1/8, and the condition of its linear systems can grow as the square
// of that ratio. The precision starts there, and doubles if the exact checks prove nothing.
ThetaCertificate certify_theta(const Adjacency &adjacent, const IntegerVector &weights, int64_t &iterations) {
    if (weights.empty()) return {{}, 1, {}, {}};
    const mpfr_prec_t first_precision = 2 * bit_length(weights) + 96;
    for (mpfr_prec_t precision = first_precision; precision <= 8 * first_precision; precision *= 2) {
        const std::optional<ThetaSolution> solution = solve_theta(adjacent, weights, precision, iterations);
        if (!solution) continue;
        ThetaCertificate certificate = round_solution(adjacent, weights, *solution);
        if (proves_heaviest(adjacent, certificate, rounded_clique(certificate.lower)) ||
            proves_imperfect(adjacent, certificate)) {
            return certificate;
        }
    }
    throw std::logic_error("internal fault: the interior-point method gave no certificate");
}

// In a graph that is not perfect, rounding can leave room. This fills it, heaviest node first.
Subset extended_clique(const Adjacency &adjacent, const IntegerVector &weights, Subset clique) {
    std::vector<size_t> others;
    for (size_t v = 0; v < clique.size(); ++v) {
        if (!clique[v]) others.push_back(v);
    }
    std::sort(others.begin(), others.end(), [&](size_t u, size_t v) { return weights[u] > weights[v]; });
    for (const size_t v : others) {
        clique[v] = true;
        if (!is_clique(adjacent, clique)) clique[v] = false;
    }
    return clique;
}

} // namespace

// Two cliques differ by a vector of 0, 1 and -1, so a radius of the number of nodes keeps their order.
CliqueAnswer heaviest_clique(const Graph &graph, Compression compression) {
    CliqueAnswer answer;
    for (size_t v = 0; v < graph.weights.size(); ++v) {
        if (graph.weights[v] > 0) answer.candidates.push_back(v);
    }
    const Graph positive = induced_graph(graph, answer.candidates);
    const IntegerVector weights =
        without_ties(working_weights(positive.weights, DIOPH_KEEP_CLIQUES, compression, answer.effort));
    answer.certificate = certify_theta(positive.adjacent, weights, answer.effort.steps);

    const Subset clique = extended_clique(positive.adjacent, weights, rounded_clique(answer.certificate.lower));
    answer.heaviest = proves_heaviest(positive.adjacent, answer.certificate, clique);
    answer.clique.resize(graph.weights.size());
    for (size_t i = 0; i < clique.size(); ++i) answer.clique[answer.candidates[i]] = clique[i];
    return answer;
}

} // namespace applications
