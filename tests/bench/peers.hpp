// Timing, and LLL by fplll and FLINT with their default parameters, for the benchmarks.
#pragma once

#include <ctime>

#include "numbers/matrix.hpp"

namespace dioph::bench {

// The mean processor time of `body`, over as many runs as fill `at_least` seconds.
template <class Body>
double seconds_of(const Body &body, double at_least = 0) {
    const auto now = [] { return static_cast<double>(std::clock()) / CLOCKS_PER_SEC; };
    const double start = now();
    double runs = 0;
    for (long batch = 1; runs == 0 || now() - start < at_least; batch += batch / 2 + 1) {
        for (long i = 0; i < batch; ++i) body();
        runs += static_cast<double>(batch);
    }
    return (now() - start) / runs;
}

// These include the time to copy the basis.
double fplll_seconds(const IntegerMatrix &basis, double at_least = 0);
double flint_seconds(const IntegerMatrix &basis, double at_least = 0);

} // namespace dioph::bench
