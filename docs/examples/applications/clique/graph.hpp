// Graphs with weighted nodes.
#pragma once

#include "common/input.hpp"

namespace applications {

// The neighbours of each node. No node is its own.
using Adjacency = std::vector<Subset>;

struct Graph {
    Adjacency adjacent;
    RationalVector weights;
};

bool is_clique(const Adjacency &adjacent, const Subset &nodes);
// The graph on `nodes` alone, numbered in that order.
Graph induced_graph(const Graph &graph, const std::vector<size_t> &nodes);

// Reads a DIMACS graph. A node with no "n" line has weight 1.
Graph read_dimacs_graph(Input &input);

} // namespace applications
