#include <algorithm>

#include "abi/arguments.hpp"
#include "abi/boundary.hpp"
#include "abi/guarantee.hpp"
#include "abi/solve.hpp"
#include "equivalence/polish.hpp"
#include "equivalence/shortest.hpp"
#include "weights/approximate.hpp"
#include "weights/compact.hpp"
#include "weights/decompose.hpp"
#include "weights/preprocess.hpp"
#include "weights/scaling.hpp"

using namespace dioph;
using namespace dioph::abi;

namespace {

void require_two_outputs(dioph_vector *first, const char *first_name, dioph_vector *second, const char *second_name) {
    if (&required(first, first_name) == &required(second, second_name)) {
        refuse(std::string(first_name) + " and " + second_name + " are the same vector");
    }
}

Compression compress_as_in_the_paper(const RationalVector &weights, const SignSet &set, Budget &budget) {
    Compression result{preprocess(weights, l1_radius(set) + 1, budget), {}};
    if (max_norm(result.weights) >= max_norm(scaled_to_integers(weights, budget.sizes))) {
        result.obstacle = "the paper's method gives up to about n^3 bits, however short the input is";
    }
    return result;
}

Compression compress_by_method(const RationalVector &weights, const SignSet &set, int32_t method,
                               dioph_context &context) {
    Budget &budget = context.budget;
    if (method == DIOPH_COMPRESS_PAPER) return compress_as_in_the_paper(weights, set, budget);
    Compression found = polished(compress_compactly(weights, set, budget), set, budget);
    if (method == DIOPH_COMPRESS_COMPACT) return found;
    return shortest_equivalent(std::move(found), set, run_options(context, nullptr, nullptr), budget);
}

} // namespace

dioph_status dioph_approximate(dioph_context *context, const dioph_vector *alpha, mpq_srcptr accuracy, int32_t variant,
                               dioph_vector *q, dioph_vector *p) {
    return computed(context, [&](Budget &budget) {
        const RationalVector &values = required(alpha, "alpha").values;
        const Integer n = read_integer(accuracy, 1, "accuracy");
        const bool plain = read_constant(variant, DIOPH_APPROXIMATE_PLAIN, "variant") == DIOPH_APPROXIMATE_PLAIN;
        require_two_outputs(q, "q", p, "p");
        const Approximation found = plain ? approximate(values, n, budget) : approximate_revised(values, n, budget);
        RationalVector denominator{Rational(found.q)}, numerators = to_rationals(found.p);
        q->values = std::move(denominator);
        p->values = std::move(numerators);
    });
}

dioph_status dioph_decompose(dioph_context *context, const dioph_vector *weights, mpq_srcptr accuracy,
                             dioph_vector *lambdas, dioph_vector *vectors) {
    return computed(context, [&](Budget &budget) {
        const RationalVector &values = required(weights, "weights").values;
        const Integer n = read_integer(accuracy, 1, "accuracy");
        require_two_outputs(lambdas, "lambdas", vectors, "vectors");
        RationalVector factors, entries;
        for (DecompositionTerm &term : decompose(values, n, budget)) {
            factors.push_back(std::move(term.lambda));
            entries.insert(entries.end(), term.v.begin(), term.v.end());
        }
        lambdas->values = std::move(factors);
        vectors->values = std::move(entries);
    });
}

dioph_status dioph_compress(dioph_context *context, const dioph_vector *weights, const dioph_guarantee *guarantee,
                            int32_t method, dioph_vector *compressed) {
    return computed(context, [&](Budget &budget) -> dioph_status {
        const RationalVector &values = required(weights, "weights").values;
        const Guarantee &wanted = required(guarantee, "guarantee").value;
        read_constant(method, DIOPH_COMPRESS_SHORTEST, "method");
        required(compressed, "compressed");
        const SignSet set = sign_set_of(wanted, values.size(), budget);
        Compression found = wanted.kind == Guarantee::Kind::matroid
                                ? compress_by_method(signed_weights(wanted, values), set, method, *context)
                                : compress_by_method(values, set, method, *context);
        if (!found.obstacle.empty()) budget.note("the weights are no shorter: " + found.obstacle);
        compressed->values = result_of(wanted, std::move(found.weights));
        return budget.stop_reason() == nullptr ? DIOPH_OK : fail(*context, DIOPH_STOPPED, budget.stop_reason());
    });
}

dioph_status dioph_compress_doubles(const double *weights, int64_t size, int64_t radius, int64_t *compressed) {
    dioph_context context;
    return guarded(&context, [&]() -> dioph_status {
        if (size > 0) required(compressed, "compressed");
        dioph_vector values, limit;
        dioph_guarantee ball;
        dioph_status status = dioph_vector_assign_double(&context, &values, weights, size);
        if (status == DIOPH_OK) status = dioph_vector_assign_int64(&context, &limit, &radius, 1);
        if (status != DIOPH_OK) return status;
        ball.value.set = SignSet::ball(read_integer(limit.values[0].get_mpq_t(), 0, "radius"));
        status = dioph_compress(&context, &values, &ball, DIOPH_COMPRESS_COMPACT, &values);
        std::vector<int64_t> words(values.values.size());
        for (int64_t i = 0; i < size && status == DIOPH_OK; ++i) {
            status = dioph_vector_get_int64(&context, &values, i, &words[i]);
        }
        if (status == DIOPH_OK) std::copy(words.begin(), words.end(), compressed);
        return status;
    });
}
