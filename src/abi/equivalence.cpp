#include "abi/arguments.hpp"
#include "abi/boundary.hpp"
#include "abi/guarantee.hpp"
#include "abi/solve.hpp"
#include "equivalence/bit_budget.hpp"
#include "equivalence/row/shorten.hpp"
#include "equivalence/shrink/shrink.hpp"
#include "equivalence/verify/verify.hpp"
#include "weights/scaling.hpp"

using namespace dioph;
using namespace dioph::abi;

namespace {

// Either may be null.
void require_distinct(const dioph_vector *first, const dioph_vector *second, const std::string &names) {
    if (first != nullptr && first == second) refuse(names + " are the same vector");
}

IntegerBox read_integer_box(const dioph_vector *lower, const dioph_vector *upper, size_t size) {
    const RationalVector &least = read_vector(lower, size, "lower"), &most = read_vector(upper, size, "upper");
    IntegerBox box;
    for (size_t i = 0; i < size; ++i) {
        box.lower.push_back(ceil_of(least[i]));
        box.upper.push_back(floor_of(most[i]));
        if (box.lower[i] > box.upper[i]) refuse("no integer lies between the bounds of variable " + std::to_string(i));
    }
    return box;
}

RationalVector length_vector(const Model &model) {
    const std::vector<size_t> lengths = lengths_of(model);
    return {lengths.begin(), lengths.end()};
}

IntegerVector integers_to_compare(const Guarantee &guarantee, const RationalVector &weights, const Budget &budget) {
    return scaled_to_integers(signed_weights(guarantee, weights), budget.sizes);
}

} // namespace

dioph_status dioph_compress_to_bits(dioph_context *context, const dioph_vector *weights,
                                    const dioph_guarantee *guarantee, int64_t max_bits, dioph_vector *compressed,
                                    dioph_vector *radius) {
    return computed(context, [&](Budget &budget) -> dioph_status {
        const RationalVector &values = required(weights, "weights").values;
        if (max_bits < 1) refuse("max_bits must be at least 1");
        require_distinct(&required(compressed, "compressed"), &required(radius, "radius"), "compressed and radius");
        const Guarantee none, &wanted = guarantee != nullptr ? guarantee->value : none;
        std::optional<SignSet> set;
        if (guarantee != nullptr) set = sign_set_of(wanted, values.size(), budget);

        FittedWeights fitted = fit_to_bits(integers_to_compare(wanted, values, budget), max_bits, set, budget);
        const std::string shortfall = "no weights of " + std::to_string(max_bits) + " bits were found that keep the " +
                                      "guarantee; these keep the l1 radius " + fitted.radius.get_str();
        RationalVector result = result_of(wanted, std::move(fitted.weights)), certified{Rational(fitted.radius)};
        compressed->values = std::move(result);
        radius->values = std::move(certified);
        if (budget.stop_reason() != nullptr) return fail(*context, DIOPH_STOPPED, budget.stop_reason());
        return fitted.keeps_wanted ? DIOPH_OK : fail(*context, DIOPH_WEAKER, shortfall);
    });
}

dioph_status dioph_compress_constraint(dioph_context *context, const dioph_vector *weights, int32_t relation,
                                       mpq_srcptr side, const dioph_vector *lower, const dioph_vector *upper,
                                       dioph_vector *new_weights, dioph_vector *new_side) {
    return computed(context, [&](Budget &budget) {
        constexpr uint64_t effort = 200'000'000;
        const RationalVector &values = required(weights, "weights").values;
        read_constant(relation, DIOPH_EQUAL, "relation");
        const Bound given = read_rational(side, "side");
        const IntegerBox box = read_integer_box(lower, upper, values.size());
        require_distinct(&required(new_weights, "new_weights"), &required(new_side, "new_side"),
                         "new_weights and new_side");
        const IntegerRow row = integer_row(values, relation == DIOPH_LESS_EQUAL ? Bound() : given,
                                           relation == DIOPH_GREATER_EQUAL ? Bound() : given, budget);
        const IntegerRow shortened = shorten_row(row, box, effort, budget);
        RationalVector result = to_rationals(shortened.weights);
        RationalVector result_side{Rational(shortened.lower.value_or(shortened.upper.value_or(0)))};
        new_weights->values = std::move(result);
        new_side->values = std::move(result_side);
    });
}

dioph_status dioph_verify(dioph_context *context, const dioph_vector *weights, const dioph_vector *other,
                          const dioph_guarantee *guarantee, int32_t *agree, dioph_vector *witness) {
    return computed(context, [&](Budget &budget) {
        const RationalVector &first = required(weights, "weights").values;
        const RationalVector &second = read_vector(other, first.size(), "other");
        const Guarantee &wanted = required(guarantee, "guarantee").value;
        required(agree, "agree");
        required(witness, "witness");
        const Pair pair{integers_to_compare(wanted, first, budget), integers_to_compare(wanted, second, budget),
                        sign_set_of(wanted, first.size(), budget)};
        const std::optional<IntegerVector> found = find_witness(pair, run_options(*context, nullptr, nullptr), budget);
        witness->values = found ? to_rationals(*found) : RationalVector();
        *agree = found ? 0 : 1;
    });
}

dioph_status dioph_model_shrink(dioph_context *context, const dioph_model *model, dioph_model **shrunken,
                                dioph_vector *bits_before, dioph_vector *bits_after) {
    return computed(context, [&](Budget &budget) {
        const Model &given = required(model, "model").model;
        required(shrunken, "shrunken");
        require_distinct(bits_before, bits_after, "bits_before and bits_after");
        Model result = shrink(given, budget);
        RationalVector before = length_vector(given), after = length_vector(result);
        *shrunken = new dioph_model{std::move(result)};
        if (bits_before != nullptr) bits_before->values = std::move(before);
        if (bits_after != nullptr) bits_after->values = std::move(after);
    });
}
