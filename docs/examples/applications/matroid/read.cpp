#include "matroid/read.hpp"

namespace applications {
namespace {

constexpr size_t max_elements = 1000;
constexpr size_t max_dimension = 2 * max_elements;

struct Representation {
    bool graphic = false;
    size_t dimension = 0; // nodes or rows
    std::vector<Edge> edges;
    std::vector<RationalVector> vectors;
};

void read_element(Input &input, Representation &matroid) {
    if (matroid.graphic) {
        const size_t first = input.node(matroid.dimension);
        matroid.edges.emplace_back(first, input.node(matroid.dimension));
        return;
    }
    for (Rational &entry : matroid.vectors.emplace_back(matroid.dimension)) entry = input.number("vector entry");
}

} // namespace

MatroidFile read_matroids(Input &input, size_t matroid_count, const std::string &value_name) {
    const size_t elements = input.count("number of elements", max_elements);
    std::vector<Representation> representations(matroid_count);
    for (Representation &matroid : representations) {
        matroid.graphic = input.keyword("kind of matroid", {"graphic", "linear"}) == "graphic";
        matroid.dimension = input.count(matroid.graphic ? "number of nodes" : "number of rows", max_dimension);
    }
    MatroidFile file;
    while (input.next_record()) {
        input.keyword("record", {"e"});
        if (file.values.size() == elements) input.refuse("there are more elements than the problem line says");
        for (Representation &matroid : representations) read_element(input, matroid);
        file.values.push_back(input.number(value_name));
    }
    input.require_records("elements", elements, file.values.size());
    for (const Representation &matroid : representations) {
        file.matroids.push_back(matroid.graphic ? graphic_matroid(matroid.dimension, matroid.edges)
                                                : linear_matroid(matroid.vectors));
    }
    return file;
}

} // namespace applications
