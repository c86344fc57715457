// Compression and approximation beside the time that fplll and FLINT take for one lattice of the same size.
//
//   weights compress N...      random 20,000-bit weights at radius N, and a relation lattice
//   weights approximate N...   N random numbers at accuracy N + 1, and the textbook lattice
//   weights alone N...         compression without the peers
//   weights large              long vectors, each at two sizes
#include <sys/resource.h>

#include <cmath>
#include <cstdio>
#include <string_view>

#include "bench/peers.hpp"
#include "support/test.hpp"
#include "weights/approximate.hpp"
#include "weights/compact.hpp"

using namespace dioph;
using namespace dioph::bench;
using dioph::test::Random;

namespace {

constexpr size_t input_bits = 20'000;
constexpr double timing_seconds = 0.5;

long peak_megabytes() {
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    return usage.ru_maxrss / 1024;
}

void print_peers(const IntegerMatrix &basis, double seconds) {
    std::fflush(stdout);
    const double fplll = fplll_seconds(basis, timing_seconds), flint = flint_seconds(basis, timing_seconds);
    std::printf("; fplll %.3f s (%.1f times), FLINT %.3f s (%.1f times)", fplll, fplll / seconds, flint,
                flint / seconds);
}

// The long column has the usual length of a result, n log2(n) + 0.03 n^2 bits, which is 966 at n = 100.
IntegerMatrix relation_lattice(Random &random, size_t size) {
    const auto n = static_cast<double>(size);
    const auto length = static_cast<size_t>(std::ceil(n * std::log2(n) + 0.0301 * n * n));
    IntegerMatrix basis = identity_matrix(size);
    for (IntegerVector &row : basis) row.insert(row.begin(), random.natural(length));
    return basis;
}

void compress(size_t size, bool with_peers) {
    Random random(size);
    RationalVector weights(size);
    for (Rational &weight : weights) weight = random.integer(input_bits);
    Budget budget;
    IntegerVector result;
    const auto run = [&] { result = compress_over_ball(weights, size, budget = Budget()); };
    const double seconds = seconds_of(run, timing_seconds);
    std::printf("compress n = %zu: %zu bits, %.4f s, %llu exchanges, %ld MB", size, max_bits(result), seconds,
                static_cast<unsigned long long>(budget.counters.reduction_steps), peak_megabytes());
    if (with_peers) print_peers(relation_lattice(random, size), seconds);
    std::printf("\n");
}

// The lattice of Lenstra, Lenstra and Lovasz, with q <= 2^(n(n+1)/4) N^n, on numbers cut to the bits that it needs.
IntegerMatrix textbook_lattice(const RationalVector &alpha, const Integer &accuracy) {
    const size_t size = alpha.size();
    const Integer scale = power(accuracy, size + 1) << (size * (size + 1) / 4);
    IntegerMatrix basis(size + 1, IntegerVector(size + 1));
    basis[0][0] = 1;
    for (size_t i = 1; i <= size; ++i) {
        basis[0][i] = floor_of(alpha[i - 1] * scale);
        basis[i][i] = scale;
    }
    return basis;
}

void approximation(size_t size) {
    Random random(size);
    RationalVector alpha(size);
    for (Rational &x : alpha) x = fraction(random.natural(input_bits), power_of_two(input_bits));
    Budget budget;
    Integer q;
    const double seconds = seconds_of([&] { q = approximate_revised(alpha, size + 1, budget).q; }, timing_seconds);
    std::printf("approximate n = %zu: q of %zu bits, %.4f s", size, bits(q), seconds);
    print_peers(textbook_lattice(alpha, size + 1), seconds);
    std::printf("\n");
}

template <class Draw>
void large(const char *name, size_t size, const Draw &draw) {
    for (const size_t count : {size, 10 * size}) {
        RationalVector weights(count);
        for (Rational &weight : weights) weight = draw();
        Budget budget;
        IntegerVector result;
        const double seconds = seconds_of([&] { result = compress_over_ball(weights, 1000, budget); });
        const long megabytes = peak_megabytes();
        const double sorting = seconds_of([&] { std::sort(weights.begin(), weights.end()); });
        std::printf("%-12s n = %7zu: %zu to %zu bits, %.3f s, %ld MB so far; sorting %.3f s\n", name, count,
                    max_bits(weights), max_bits(result), seconds, megabytes, sorting);
    }
}

void large_inputs() {
    Random random(1);
    large("unrelated", 20'000, [&] { return random.integer(53); });
    large("three tiers", 20'000, [&] {
        Integer weight;
        for (int tier = 0; tier < 3; ++tier) weight = (weight << 400) + random.between(-50, 50);
        return weight;
    });
    IntegerVector values(10);
    for (Integer &value : values) value = random.integer(200);
    large("ten values", 100'000, [&] { return values[random.between(0, 9)]; });
}

} // namespace

int main(int count, char **arguments) {
    const std::string_view task = count > 1 ? arguments[1] : "";
    if (task != "compress" && task != "alone" && task != "approximate" && task != "large") {
        std::fprintf(stderr, "usage: %s compress|alone|approximate N..., or large\n", arguments[0]);
        return 2;
    }
    if (task == "large") large_inputs();
    for (int i = 2; i < count; ++i) {
        const size_t size = std::max(2L, std::strtol(arguments[i], nullptr, 10));
        if (task == "approximate") {
            approximation(size);
        } else {
            compress(size, task == "compress");
        }
    }
}
