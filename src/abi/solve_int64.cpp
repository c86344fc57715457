// The one-call form of solving, in terms of the public calls.
#include <vector>

#include "abi/arguments.hpp"
#include "abi/boundary.hpp"
#include "abi/solve.hpp"

using namespace dioph;
using namespace dioph::abi;

namespace {

RationalVector exact_array(dioph_context &context, const int64_t *values, int64_t size) {
    dioph_vector vector;
    const dioph_status status = dioph_vector_assign_int64(&context, &vector, values, size);
    if (status == DIOPH_ERROR_MEMORY) throw std::bad_alloc();
    if (status != DIOPH_OK) refuse("an array is NULL or its size is wrong");
    return std::move(vector.values);
}

dioph_model dense_model(dioph_context &context, int64_t rows, int64_t columns, const int64_t *matrix,
                        const int64_t *sides, const int64_t *cost) {
    if (rows > context.sizes().rows || columns > context.sizes().variables) throw Error(Fault::too_large, "too large");
    dioph_model made;
    made.model.variables.resize(read_size(columns, "columns"));
    const RationalVector uppers = exact_array(context, sides, rows);
    for (int64_t i = 0; i < rows; ++i) {
        const int64_t *row = matrix == nullptr ? nullptr : matrix + i * columns;
        made.model.rows.push_back({sparse(exact_array(context, row, columns)), std::nullopt, uppers[i]});
    }
    if (cost != nullptr) made.model.objectives.push_back({sparse(exact_array(context, cost, columns))});
    return made;
}

} // namespace

dioph_status dioph_solve_int64(int64_t rows, int64_t columns, const int64_t *matrix, const int64_t *sides,
                               const int64_t *cost, int32_t *outcome, int64_t *point) {
    dioph_context context;
    return guarded(&context, [&]() -> dioph_status {
        required(outcome, "outcome");
        if (columns > 0) required(point, "point");
        const dioph_model model = dense_model(context, rows, columns, matrix, sides, cost);
        dioph_result *made = nullptr;
        if (const dioph_status status = dioph_solve(&context, &model, &made)) return status;
        const std::unique_ptr<dioph_result> result(made);
        std::vector<int64_t> values(result->outcome == Outcome::optimal ? columns : 0);
        for (size_t j = 0; j < values.size(); ++j) {
            if (const dioph_status status = dioph_vector_get_int64(&context, dioph_result_point(made), j, &values[j])) {
                return status;
            }
        }
        std::copy(values.begin(), values.end(), point);
        *outcome = dioph_result_outcome(made);
        return DIOPH_OK;
    });
}
