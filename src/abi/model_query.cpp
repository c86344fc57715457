// Reading a model back, and checking a point against it.
#include "abi/arguments.hpp"
#include "abi/boundary.hpp"
#include "model/check.hpp"

using namespace dioph;
using namespace dioph::abi;

namespace {

template <class T, class Value>
void set_if_wanted(T *output, Value value) {
    if (output != nullptr) *output = value;
}

mpq_srcptr borrow_bound(const Bound &bound) { return bound ? bound->get_mpq_t() : nullptr; }

} // namespace

int64_t dioph_model_variable_count(const dioph_model *model) {
    return model == nullptr ? 0 : static_cast<int64_t>(model->model.variables.size());
}

int64_t dioph_model_row_count(const dioph_model *model) {
    return model == nullptr ? 0 : static_cast<int64_t>(model->model.rows.size());
}

int64_t dioph_model_objective_count(const dioph_model *model) {
    return model == nullptr ? 0 : static_cast<int64_t>(model->model.objectives.size());
}

dioph_status dioph_model_get_variable(dioph_context *context, const dioph_model *model, int64_t variable,
                                      const char **name, int32_t *kind, mpq_srcptr *lower, mpq_srcptr *upper) {
    return guarded(context, [&] {
        const auto &variables = required(model, "model").model.variables;
        const Variable &found = variables[read_index(variable, variables.size(), "variable")];
        set_if_wanted(name, found.name.c_str());
        set_if_wanted(kind, found.integer ? DIOPH_INTEGER : DIOPH_CONTINUOUS);
        set_if_wanted(lower, borrow_bound(found.lower));
        set_if_wanted(upper, borrow_bound(found.upper));
    });
}

dioph_status dioph_model_get_row(dioph_context *context, const dioph_model *model, int64_t row, const char **name,
                                 dioph_vector *coefficients, mpq_srcptr *lower, mpq_srcptr *upper) {
    return guarded(context, [&] {
        const Model &source = required(model, "model").model;
        const Row &found = source.rows[read_index(row, source.rows.size(), "row")];
        if (coefficients != nullptr) coefficients->values = dense(found.terms, source.variables.size());
        set_if_wanted(name, found.name.c_str());
        set_if_wanted(lower, borrow_bound(found.lower));
        set_if_wanted(upper, borrow_bound(found.upper));
    });
}

dioph_status dioph_model_get_objective(dioph_context *context, const dioph_model *model, int64_t objective,
                                       int32_t *sense, dioph_vector *coefficients, mpq_srcptr *constant) {
    return guarded(context, [&] {
        const Model &source = required(model, "model").model;
        const Objective &found = source.objectives[read_index(objective, source.objectives.size(), "objective")];
        if (coefficients != nullptr) coefficients->values = dense(found.terms, source.variables.size());
        set_if_wanted(sense, found.maximize ? DIOPH_MAXIMIZE : DIOPH_MINIMIZE);
        set_if_wanted(constant, found.constant.get_mpq_t());
    });
}

dioph_status dioph_model_check(dioph_context *context, const dioph_model *model, const dioph_vector *point,
                               int32_t *feasible, dioph_vector *objectives) {
    return computed(context, [&](Budget &budget) {
        const Model &source = required(model, "model").model;
        const RationalVector &values = read_vector(point, source.variables.size(), "point");
        required(feasible, "feasible");
        const auto violation = find_violation(source, values);
        if (violation) budget.note(*violation);
        if (objectives != nullptr) objectives->values = objective_values(source, values);
        *feasible = violation ? 0 : 1;
    });
}
