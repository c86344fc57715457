#include "abi/guarantee.hpp"

#include "abi/arguments.hpp"
#include "abi/boundary.hpp"

using namespace dioph;
using namespace dioph::abi;

static_assert(static_cast<int>(Guarantee::Kind::subset_sums) == DIOPH_KEEP_SUBSET_SUMS &&
              static_cast<int>(Guarantee::Kind::cliques) == DIOPH_KEEP_CLIQUES &&
              static_cast<int>(Guarantee::Kind::flows) == DIOPH_KEEP_FLOWS &&
              static_cast<int>(Guarantee::Kind::lp) == DIOPH_KEEP_LP &&
              static_cast<int>(Guarantee::Kind::matroid) == DIOPH_KEEP_MATROID);

dioph_status dioph_guarantee_new_l1(dioph_context *context, mpq_srcptr radius, dioph_guarantee **guarantee) {
    return guarded(context, [&] {
        required(guarantee, "guarantee");
        Guarantee value;
        value.set = SignSet::ball(read_integer(radius, 0, "radius"));
        *guarantee = new dioph_guarantee{std::move(value)};
    });
}

dioph_status dioph_guarantee_new_box(dioph_context *context, const dioph_vector *bounds, dioph_guarantee **guarantee) {
    return guarded(context, [&] {
        required(guarantee, "guarantee");
        Guarantee value;
        for (const Rational &bound : required(bounds, "bounds").values) {
            if (!is_integer(bound) || sgn(bound) < 0) {
                refuse("bound " + std::to_string(value.set.bounds.size()) + " must be an integer of at least 0");
            }
            value.set.bounds.push_back(bound.get_num());
        }
        *guarantee = new dioph_guarantee{std::move(value)};
    });
}

dioph_status dioph_guarantee_new_preset(dioph_context *context, int32_t preset, mpq_srcptr delta,
                                        dioph_guarantee **guarantee) {
    return guarded(context, [&] {
        required(guarantee, "guarantee");
        Guarantee value;
        value.kind = static_cast<Guarantee::Kind>(read_constant(preset, DIOPH_KEEP_MATROID, "preset"));
        if (delta != nullptr && preset != DIOPH_KEEP_LP) refuse("delta is only for the LP preset");
        if (delta != nullptr) value.delta = read_integer(delta, 1, "delta");
        *guarantee = new dioph_guarantee{std::move(value)};
    });
}

void dioph_guarantee_free(dioph_guarantee *guarantee) { delete guarantee; }
