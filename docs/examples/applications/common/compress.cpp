#include "common/compress.hpp"

#include "common/handles.hpp"

namespace applications {
namespace {

RationalVector compress(const RationalVector &weights, int32_t preset, Effort &effort) {
    const ContextHandle context = new_context();
    dioph_guarantee *guarantee = nullptr;
    require_ok(context, dioph_guarantee_new_preset(context.get(), preset, nullptr, &guarantee));
    const GuaranteeHandle owner(guarantee);
    const VectorHandle vector = new_vector(context, weights);
    require_ok(context, dioph_compress(context.get(), vector.get(), guarantee, DIOPH_COMPRESS_COMPACT, vector.get()));
    effort.lattice_steps += dioph_context_counter(context.get(), DIOPH_COUNTER_REDUCTION_STEPS);
    return entries_of(context, vector);
}

RationalVector with_one(RationalVector point) {
    point.emplace_back(1);
    return point;
}

} // namespace

IntegerVector working_weights(const RationalVector &weights, int32_t preset, Compression compression, Effort &effort) {
    IntegerVector working = clear_denominators(weights);
    effort.given_bits = bit_length(working);
    if (compression == Compression::on) working = clear_denominators(compress(weights, preset, effort));
    effort.working_bits = bit_length(working);
    return working;
}

ScaledPoint working_point(const RationalVector &point, int32_t preset, Compression compression, Effort &effort) {
    IntegerVector working = clear_denominators(with_one(point));
    effort.given_bits = bit_length(working);
    if (compression == Compression::on) {
        // DIOPH_KEEP_MATROID appends the 1 itself, and returns a point.
        working = clear_denominators(preset == DIOPH_KEEP_MATROID ? with_one(compress(point, preset, effort))
                                                                  : compress(with_one(point), preset, effort));
    }
    effort.working_bits = bit_length(working);
    return {IntegerVector(working.begin(), working.end() - 1), working.back()};
}

} // namespace applications
