// Prints the figures of docs/compression.md.
#include <algorithm>
#include <cmath>
#include <cstdio>
#include <ctime>
#include <string_view>

#include "weights/compact.hpp"
// cmocka's macros come last.
#include "equivalence/support.hpp"

using namespace dioph;
using namespace dioph::test;

namespace {

constexpr int seeds = 5;
constexpr size_t input_bits = 1000;

// The mean and the largest of some figures.
struct Tally {
    double sum = 0, most = 0;
    int count = 0;

    void add(double x) {
        sum += x;
        most = std::max(most, x);
        ++count;
    }
    double mean() const { return count == 0 ? NAN : sum / count; }
};

template <class Body>
auto timed(Tally &milliseconds, Body body) {
    const std::clock_t start = std::clock();
    auto result = body();
    milliseconds.add(1000.0 * static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC);
    return result;
}

double log_size(const IntegerVector &weights) { return std::log2(max_norm(weights).get_d()); }

IntegerVector seeded_weights(int seed, size_t n) {
    Random random(1000 * n + seed);
    return unrelated_weights(random, n, input_bits);
}

SignSet set_named(std::string_view name, size_t n) {
    return name == "ball" ? SignSet::ball(n) : SignSet::box(IntegerVector(n, 1));
}

void print_lengths(const char *name, size_t n, bool with_shortest) {
    const Context context;
    const SignSet set = set_named(name, n);
    Tally lattice, compact, shortest, lattice_ms, compact_ms, shortest_ms;
    for (int seed = 0; seed < seeds; ++seed) {
        const IntegerVector weights = seeded_weights(seed, n);
        Budget budget;
        lattice.add(log_size(
            timed(lattice_ms, [&] { return compress_compactly(to_rationals(weights), set, budget).weights; })));
        compact.add(log_size(timed(compact_ms, [&] { return compressed(context, weights, set); })));
        if (!with_shortest) continue;
        shortest.add(
            log_size(timed(shortest_ms, [&] { return compressed(context, weights, set, DIOPH_COMPRESS_SHORTEST); })));
    }
    std::printf("%-4s n=%-3zu log2: lattice step %.1f (%.2f ms), compact %.1f (%.2f ms), shortest %.1f (%.0f ms)\n",
                name, n, lattice.mean(), lattice_ms.mean(), compact.mean(), compact_ms.mean(), shortest.mean(),
                shortest_ms.mean());
}

// Bisects for the shortest plain rounding that agrees, and so meets the hardest questions.
void print_verify(const char *name, size_t n) {
    const Context context;
    const SignSet set = set_named(name, n);
    Tally lengths, milliseconds;
    for (int seed = 0; seed < seeds; ++seed) {
        const IntegerVector weights = seeded_weights(seed, n);
        size_t differs = 1, agrees = 16 * n;
        while (agrees - differs > 1) {
            const size_t length = (differs + agrees) / 2;
            const auto test = [&] { return witness_of(context, weights, rounded_to(weights, length), set); };
            (timed(milliseconds, test) ? differs : agrees) = length;
        }
        lengths.add(static_cast<double>(agrees));
    }
    std::printf("%-4s n=%-3zu rounding is right from %.1f bits; mean %.1f ms, worst %.1f ms\n", name, n, lengths.mean(),
                milliseconds.mean(), milliseconds.most);
}

void print_budget(size_t n) {
    const Context context;
    std::printf("n=%-5zu", n);
    for (const int64_t length : {24, 32, 53, 63}) {
        Tally milliseconds;
        const Vector weights(context, to_rationals(seeded_weights(0, n))), radius(context);
        assert_ok(timed(milliseconds,
                        [&] { return dioph_compress_to_bits(context, weights, nullptr, length, weights, radius); }));
        std::printf(" %d bits: radius %s (%.0f ms);", static_cast<int>(length),
                    integers_of(context, radius)[0].get_str().c_str(), milliseconds.most);
    }
    std::printf("\n");
}

} // namespace

int main(int argc, char **argv) {
    const std::string_view table = argc > 1 ? argv[1] : "";
    if (argc < 3) {
        std::fputs("usage: equivalence_measure budget N... | (lengths|shortest|verify) (ball|box) N...\n", stderr);
        return 2;
    }
    for (int i = table == "budget" ? 2 : 3; i < argc; ++i) {
        const size_t n = std::strtoul(argv[i], nullptr, 10);
        if (table == "budget") print_budget(n);
        if (table == "verify") print_verify(argv[2], n);
        if (table == "lengths" || table == "shortest") print_lengths(argv[2], n, table == "shortest");
        std::fflush(stdout);
    }
}
