// How long after its time limit each call returns. The limits are spread so that they fall in every phase.
#include <chrono>
#include <cstdio>

#include "support/calls.hpp"

using namespace dioph;
using namespace dioph::test;

int main() {
    std::printf("%-24s %s\n", "call", "longest overrun (ms)");
    for (const Call &call : every_call()) {
        double worst = 0;
        for (const auto &[size, length] : {std::pair{90, 3000}, {200, 20000}}) {
            Context context;
            Workbench bench(context, size, length);
            for (const double limit : {0.0, 0.003, 0.02, 0.1, 0.5}) {
                dioph_context_set_time_limit(context, limit);
                const auto start = std::chrono::steady_clock::now();
                call.run(context, bench);
                const std::chrono::duration<double> taken = std::chrono::steady_clock::now() - start;
                worst = std::max(worst, taken.count() - limit);
            }
        }
        std::printf("%-24s %.1f\n", call.name, 1000 * worst);
    }
    return 0;
}
