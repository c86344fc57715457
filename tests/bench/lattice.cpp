// The lattice kernel on the shapes that the solver gives it, beside fplll. With the argument `alone`, without fplll.
#include <cstdio>
#include <string_view>

#include "bench/peers.hpp"
#include "lattice/exact_checks.hpp"
#include "lattice/kernel.hpp"
#include "lattice/reduce.hpp"

using namespace dioph;
using namespace dioph::bench;
using namespace dioph::test;

namespace {

constexpr double timing_seconds = 0.2;

struct Table {
    bool with_peer;

    void line(const char *name, double seconds, const IntegerMatrix &peer_basis) const {
        std::printf("%-44s %10.4f", name, 1e3 * seconds);
        if (with_peer && !peer_basis.empty()) {
            const double peer = fplll_seconds(peer_basis, timing_seconds);
            std::printf(" %10.4f %7.1f", 1e3 * peer, peer / seconds);
        }
        std::printf("\n");
        std::fflush(stdout);
    }

    void reduction(const char *name, const IntegerMatrix &basis) const {
        Budget budget;
        const auto reduce = [&] {
            IntegerMatrix copy = basis;
            lll(copy, copy[0].size(), budget);
        };
        line(name, seconds_of(reduce, timing_seconds), basis);
    }

    // The peer reduces the identity beside the equations, which are scaled up by 2^weight.
    void solutions(const char *name, const IntegerMatrix &rows, size_t weight) const {
        const size_t columns = rows[0].size();
        IntegerMatrix embedding = identity_matrix(columns);
        IntegerVector sides;
        for (const IntegerVector &row : rows) {
            sides.push_back(dot(row, IntegerVector(columns, 1)));
            for (size_t c = 0; c < columns; ++c) embedding[c].emplace_back(row[c] << weight);
        }
        Budget budget;
        line(name, seconds_of([&] { integer_solutions(rows, sides, columns, budget); }, timing_seconds), embedding);
    }
};

IntegerMatrix positive_matrix(Random &random, size_t rows, size_t columns, size_t length) {
    IntegerMatrix matrix = random_matrix(random, rows, columns, length);
    for (IntegerVector &row : matrix) {
        for (Integer &entry : row) entry = abs(entry);
    }
    return matrix;
}

// x_(i+1) = a x_i - m k_i
IntegerMatrix congruential_steps(Random &random, size_t steps, size_t length) {
    const Integer multiplier = random.natural(length), modulus = power_of_two(length);
    IntegerMatrix rows(steps, IntegerVector(2 * steps + 1));
    for (size_t i = 0; i < steps; ++i) {
        rows[i][i] = multiplier;
        rows[i][i + 1] = -1;
        rows[i][steps + 1 + i] = -modulus;
    }
    return rows;
}

// The states of that generator, as a lattice.
IntegerMatrix congruential_lattice(Random &random, size_t size, size_t length) {
    const Integer multiplier = random.natural(length), modulus = power_of_two(length);
    IntegerMatrix basis = identity_matrix(size);
    for (size_t i = 1; i < size; ++i) {
        basis[0][i] = basis[0][i - 1] * multiplier % modulus;
        basis[i][i] = modulus;
    }
    return basis;
}

} // namespace

int main(int count, char **arguments) {
    const Table table{count < 2 || std::string_view(arguments[1]) != "alone"};
    Random random(1);
    std::printf("%-44s %10s %10s %7s\n", "", "dioph ms", "fplll ms", "ratio");
    table.reduction("lll, 4 x 4, 8 bits", random_matrix(random, 4, 4, 8));
    IntegerMatrix small = random_matrix(random, 10, 10, 8);
    table.reduction("lll, 10 x 10, 8 bits", small);
    Budget budget;
    lll(small, 10, budget);
    const IntegerVector target = random_matrix(random, 1, 10, 12)[0];
    table.line("nearest plane, 10 x 10", seconds_of([&] { nearest_plane(small, 10, target, budget); }, 0.1), {});
    table.solutions("solutions, 2 x 8, 5 bits", random_matrix(random, 2, 8, 5), 20);
    table.solutions("solutions, market split, 8 x 70, 7 bits", positive_matrix(random, 8, 70, 7), 20);
    table.solutions("solutions, subset sum, 1 x 64, 100 bits", positive_matrix(random, 1, 64, 100), 20);
    table.solutions("solutions, generator, 40 x 81, 1024 bits", congruential_steps(random, 40, 1024), 1100);
    table.reduction("lll, generator, 40 x 40, 1024 bits", congruential_lattice(random, 40, 1024));
    IntegerMatrix disguised = random_matrix(random, 25, 25, 8);
    disguise(random, disguised, 512);
    table.reduction("lll, disguised, 25 x 25, 512 bits", disguised);
    IntegerMatrix relations = identity_matrix(100);
    for (IntegerVector &row : relations) row.push_back(random.natural(966));
    table.reduction("lll, relations, 100 x 101, 966 bits", relations);
}
