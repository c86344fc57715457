// A heaviest clique of a perfect graph: application (A) of Frank and Tardos.
#pragma once

#include "clique/certificate.hpp"
#include "common/compress.hpp"

namespace applications {

struct CliqueAnswer {
    Subset clique;
    // If this is false the graph is not perfect, and another clique may be heavier.
    bool heaviest = false;
    // The nodes of positive weight. The certificate is about the graph on them, and has been checked exactly.
    std::vector<size_t> candidates;
    ThetaCertificate certificate;
    Effort effort;
};

CliqueAnswer heaviest_clique(const Graph &graph, Compression compression);

} // namespace applications
