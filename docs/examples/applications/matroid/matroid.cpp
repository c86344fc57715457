#include "matroid/matroid.hpp"

#include <numeric>

namespace applications {
namespace {

bool is_forest(size_t nodes, const std::vector<Edge> &edges, const Subset &set) {
    std::vector<size_t> parent(nodes);
    std::iota(parent.begin(), parent.end(), 0);
    const auto root = [&](size_t v) {
        while (parent[v] != v) v = parent[v] = parent[parent[v]];
        return v;
    };
    for (size_t e = 0; e < edges.size(); ++e) {
        if (!set[e]) continue;
        const size_t u = root(edges[e].first), v = root(edges[e].second);
        if (u == v) return false;
        parent[u] = v;
    }
    return true;
}

// Bareiss's elimination: every entry stays a minor of the input, so each division is exact.
bool has_independent_rows(IntegerMatrix rows) {
    Integer last_pivot = 1;
    for (size_t k = 0; k < rows.size(); ++k) {
        const IntegerVector &row = rows[k];
        const auto pivot = std::find_if(row.begin(), row.end(), [](const Integer &x) { return x != 0; });
        if (pivot == row.end()) return false;
        for (size_t i = k + 1; i < rows.size(); ++i) {
            const Integer factor = rows[i][pivot - row.begin()];
            for (size_t j = 0; j < row.size(); ++j) rows[i][j] = (*pivot * rows[i][j] - factor * row[j]) / last_pivot;
        }
        last_pivot = *pivot;
    }
    return true;
}

} // namespace

Matroid graphic_matroid(size_t nodes, std::vector<Edge> edges) {
    const size_t size = edges.size();
    return {size, [nodes, edges = std::move(edges)](const Subset &set) { return is_forest(nodes, edges, set); }};
}

Matroid linear_matroid(const std::vector<RationalVector> &vectors) {
    IntegerMatrix scaled;
    for (const RationalVector &vector : vectors) scaled.push_back(clear_denominators(vector));
    return {vectors.size(), [scaled = std::move(scaled)](const Subset &set) {
                IntegerMatrix rows;
                for (size_t e = 0; e < scaled.size(); ++e) {
                    if (set[e]) rows.push_back(scaled[e]);
                }
                return has_independent_rows(std::move(rows));
            }};
}

size_t rank_of(const Matroid &matroid, const Subset &set) {
    Subset basis(matroid.size);
    for (size_t e = 0; e < matroid.size; ++e) {
        if (!set[e]) continue;
        basis[e] = true;
        if (!matroid.is_independent(basis)) basis[e] = false;
    }
    return std::count(basis.begin(), basis.end(), true);
}

} // namespace applications
