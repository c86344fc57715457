// Solving through the public ABI, with the answer as plain values.
#pragma once

#include "model/check.hpp"
#include "support/api.hpp"

namespace dioph::test {

using ResultHandle = Owned<dioph_result, dioph_result_free>;

struct Answer {
    int32_t outcome;
    RationalVector point, objectives, bounds, ray, count; // empty where the result has none
    std::vector<RationalVector> listed{};
};

inline Answer answer_of(dioph_context *context, const dioph_result *result) {
    return {dioph_result_outcome(result),
            values_of(context, dioph_result_point(result)),
            values_of(context, dioph_result_objectives(result)),
            values_of(context, dioph_result_bounds(result)),
            values_of(context, dioph_result_ray(result)),
            values_of(context, dioph_result_count(result))};
}

inline Answer solved(dioph_context *context, const Model &model, decltype(dioph_solve) *call = dioph_solve) {
    ResultHandle result;
    if (call(context, handle_of(context, model), result.out()) != DIOPH_OK)
        fail_msg("%s", dioph_context_message(context));
    return answer_of(context, result);
}

inline Answer enumerated(dioph_context *context, const Model &model, bool listing) {
    struct Listing {
        dioph_context *context;
        std::vector<RationalVector> points;
    } seen{context, {}};
    const dioph_solution_callback keep = [](void *user, const dioph_vector *point) {
        auto &list = *static_cast<Listing *>(user);
        list.points.push_back(values_of(list.context, point));
        return 0;
    };
    ResultHandle result;
    if (dioph_enumerate(context, handle_of(context, model), listing ? keep : nullptr, &seen, result.out()) !=
        DIOPH_OK) {
        fail_msg("%s", dioph_context_message(context));
    }
    Answer answer = answer_of(context, result);
    answer.listed = std::move(seen.points);
    return answer;
}

// One context for each method, and for the paper's two with shortening forced.
inline std::vector<Context> every_method() {
    std::vector<Context> contexts(5);
    for (size_t i = 1; i < contexts.size(); ++i) {
        contexts[i].set(DIOPH_OPTION_METHOD, i % 2 == 1 ? DIOPH_METHOD_KANNAN : DIOPH_METHOD_LENSTRA);
        contexts[i].set(DIOPH_OPTION_FORCE_SHORTENING, i > 2 ? 1 : 0);
    }
    return contexts;
}

} // namespace dioph::test
