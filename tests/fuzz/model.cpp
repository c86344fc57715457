// Built once for LP and once for MPS. A model that is read must come back exactly from every format.
#include "formats/same_model.hpp"
#include "formats/write.hpp"
#include "fuzz/target.hpp"

using namespace dioph;
using namespace dioph::test;

#ifndef FUZZED_FORMAT
#define FUZZED_FORMAT lp
#endif

extern "C" int LLVMFuzzerTestOneInput(const char *data, size_t size) {
    Budget budget = small_budget();
    const ReadOptions options = options_for(size, size % 7 == 0 ? Format::detect : Format::FUZZED_FORMAT);
    const auto model = unless_refused([&] { return read_model({data, size}, budget, options); });
    if (!model) return 0;
    for (const Format format : {Format::lp, Format::mps, Format::fixed_mps}) {
        Budget roomy;
        require(same_model(*model, read_model(write_model(*model, format, roomy), roomy)));
    }
    return 0;
}
