#include "clique/graph.hpp"

namespace applications {
namespace {

// The interior-point method factors a dense matrix with a row for each pair of nodes that are not adjacent.
constexpr size_t max_graph_nodes = 50;

// False if the edge was there already.
bool read_edge(Input &input, Adjacency &adjacent) {
    const size_t u = input.node(adjacent.size()), v = input.node(adjacent.size());
    if (u == v) input.refuse("the edge joins node " + std::to_string(u + 1) + " to itself");
    const bool is_new = !adjacent[u][v];
    adjacent[u][v] = true;
    adjacent[v][u] = true;
    return is_new;
}

} // namespace

bool is_clique(const Adjacency &adjacent, const Subset &nodes) {
    for (size_t u = 0; u < nodes.size(); ++u) {
        for (size_t v = 0; v < u; ++v) {
            if (nodes[u] && nodes[v] && !adjacent[u][v]) return false;
        }
    }
    return true;
}

Graph induced_graph(const Graph &graph, const std::vector<size_t> &nodes) {
    Graph induced;
    for (const size_t u : nodes) {
        induced.weights.push_back(graph.weights[u]);
        Subset &neighbours = induced.adjacent.emplace_back();
        for (const size_t v : nodes) neighbours.push_back(graph.adjacent[u][v]);
    }
    return induced;
}

Graph read_dimacs_graph(Input &input) {
    input.problem({"edge", "col"});
    const size_t nodes = input.count("number of nodes", max_graph_nodes);
    const size_t edges = input.count("number of edges", max_graph_nodes * max_graph_nodes);
    Graph graph{Adjacency(nodes, Subset(nodes)), RationalVector(nodes, 1)};
    Subset has_weight(nodes);
    size_t edge_lines = 0, distinct_edges = 0;
    while (input.next_record()) {
        if (input.keyword("record", {"n", "e"}) == "e") {
            ++edge_lines;
            if (read_edge(input, graph.adjacent)) ++distinct_edges;
            continue;
        }
        const size_t node = input.node(nodes);
        if (has_weight[node]) input.refuse("node " + std::to_string(node + 1) + " already has a weight");
        has_weight[node] = true;
        graph.weights[node] = input.number("weight");
    }
    // Some files list each edge in both directions, and count it either once or twice.
    if (edges != distinct_edges) input.require_records("edges", edges, edge_lines);
    return graph;
}

} // namespace applications
