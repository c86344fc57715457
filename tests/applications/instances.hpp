// Seeded instances for the tests of the three applications.
#pragma once

#include "clique/graph.hpp"
#include "matroid/matroid.hpp"
#include "support/test.hpp"

namespace applications::test {

using dioph::test::cases;
using dioph::test::Random;

inline Subset subset_of(size_t size, uint64_t mask) {
    Subset set(size);
    for (size_t i = 0; i < size; ++i) set[i] = (mask >> i & 1) != 0;
    return set;
}

inline std::vector<Subset> all_subsets(size_t size) {
    std::vector<Subset> sets;
    for (uint64_t mask = 0; mask >> size == 0; ++mask) sets.push_back(subset_of(size, mask));
    return sets;
}

// Small with many ties, or long and unrelated, or long and tied in all but the last bits, or fractions. A few are
// not positive.
inline RationalVector random_weights(Random &random, size_t size, size_t bits) {
    const long kind = random.between(0, 3);
    const Integer unit = random.natural(bits) + 1;
    RationalVector weights(size);
    for (Rational &weight : weights) {
        if (kind == 0) weight = random.between(0, 3);
        if (kind == 1) weight = random.natural(bits);
        if (kind == 2) weight = unit * random.between(1, 3) + random.between(-2, 2);
        if (kind == 3) weight = Rational(random.natural(bits / 4)) / (random.natural(bits / 8) + 1);
        if (random.one_in(8)) weight = -weight;
    }
    return weights;
}

// Graphic or linear, with loops and parallel elements.
inline Matroid random_matroid(Random &random, size_t size) {
    const long dimension = random.between(1, 1 + size * 2 / 3);
    if (random.one_in(2)) {
        std::vector<Edge> edges(size);
        for (Edge &edge : edges) edge = {random.between(0, dimension), random.between(0, dimension)};
        return graphic_matroid(dimension + 1, edges);
    }
    std::vector<RationalVector> vectors(size, RationalVector(dimension));
    for (RationalVector &vector : vectors) {
        for (Rational &entry : vector) {
            const long numerator = random.one_in(3) ? 0 : random.between(-2, 2);
            entry = Rational(numerator) / random.between(1, 2);
        }
    }
    return linear_matroid(vectors);
}

inline Subset random_base(Random &random, const Matroid &matroid) {
    std::vector<size_t> order;
    for (size_t e = 0; e < matroid.size; ++e) order.insert(order.begin() + random.between(0, e), e);
    Subset base(matroid.size);
    for (const size_t e : order) {
        base[e] = true;
        if (!matroid.is_independent(base)) base[e] = false;
    }
    return base;
}

// A convex combination of bases, which lies on the boundary of the polytope.
inline RationalVector mixture_of_bases(Random &random, const Matroid &matroid, size_t terms, size_t bits) {
    RationalVector point(matroid.size);
    Integer total = 0;
    for (size_t term = 0; term < terms; ++term) {
        const Integer share = random.natural(bits) + 1;
        const Subset base = random_base(random, matroid);
        for (size_t e = 0; e < matroid.size; ++e) point[e] += base[e] ? share : Integer(0);
        total += share;
    }
    for (Rational &x : point) x /= total;
    return point;
}

// The comparability graph of a random order, or its complement. Both are perfect.
inline Adjacency random_perfect_graph(Random &random, size_t size) {
    std::vector<Subset> below(size, Subset(size));
    const long sparseness = random.between(2, 2 + size / 3);
    for (size_t v = 0; v < size; ++v) {
        for (size_t u = 0; u < v; ++u) {
            if (!random.one_in(sparseness)) continue;
            for (size_t w = 0; w <= u; ++w) below[v][w] = below[v][w] || w == u || below[u][w];
        }
    }
    const bool complement = random.one_in(2);
    Adjacency adjacent(size, Subset(size));
    for (size_t v = 0; v < size; ++v) {
        for (size_t u = 0; u < v; ++u) adjacent[u][v] = adjacent[v][u] = below[v][u] != complement;
    }
    return adjacent;
}

} // namespace applications::test
