// Building and changing a model.
#include <algorithm>

#include "abi/arguments.hpp"
#include "abi/boundary.hpp"

using namespace dioph;
using namespace dioph::abi;

namespace {

Terms read_terms(const Model &model, const int64_t *columns, const dioph_vector *coefficients) {
    if (columns == nullptr) return sparse(read_vector(coefficients, model.variables.size(), "coefficients"));
    const RationalVector &values = required(coefficients, "coefficients").values;
    Terms terms;
    terms.reserve(values.size());
    for (size_t i = 0; i < values.size(); ++i) {
        terms.push_back({read_index(columns[i], model.variables.size(), "variable"), values[i]});
    }
    normalize(terms);
    return terms;
}

Variable read_variable(int32_t kind, mpq_srcptr lower, mpq_srcptr upper) {
    const bool integer = read_constant(kind, DIOPH_CONTINUOUS, "kind of variable") == DIOPH_INTEGER;
    return {integer, read_bound(lower, "lower"), read_bound(upper, "upper")};
}

// Appends a variable or a row, under the caller's name or a made-up one.
template <class Item>
void append_named(std::vector<Item> &items, Item item, const char *name, const char *prefix, int64_t *index) {
    item.name = name != nullptr ? name : prefix + std::to_string(items.size());
    items.push_back(std::move(item));
    if (index != nullptr) *index = static_cast<int64_t>(items.size()) - 1;
}

void require_below_limit(size_t count, int64_t limit, const char *option) {
    if (static_cast<int64_t>(count) >= limit) {
        throw Error(Fault::too_large, std::string("the model is full: ") + option + " is " + std::to_string(limit));
    }
}

} // namespace

dioph_status dioph_model_new(dioph_context *context, dioph_model **model) {
    return guarded(context, [&] {
        required(model, "model");
        *model = new dioph_model;
    });
}

dioph_status dioph_model_copy(dioph_context *context, const dioph_model *model, dioph_model **copy) {
    return guarded(context, [&] {
        required(copy, "copy");
        *copy = new dioph_model(required(model, "model"));
    });
}

void dioph_model_free(dioph_model *model) { delete model; }

dioph_status dioph_model_add_variable(dioph_context *context, dioph_model *model, const char *name, int32_t kind,
                                      mpq_srcptr lower, mpq_srcptr upper, int64_t *index) {
    return guarded(context, [&] {
        auto &variables = required(model, "model").model.variables;
        require_below_limit(variables.size(), context->sizes().variables, "max-variables");
        append_named(variables, read_variable(kind, lower, upper), name, "x", index);
    });
}

dioph_status dioph_model_set_variable(dioph_context *context, dioph_model *model, int64_t variable, int32_t kind,
                                      mpq_srcptr lower, mpq_srcptr upper) {
    return guarded(context, [&] {
        auto &variables = required(model, "model").model.variables;
        Variable &target = variables[read_index(variable, variables.size(), "variable")];
        Variable changed = read_variable(kind, lower, upper);
        target.integer = changed.integer;
        target.lower.swap(changed.lower);
        target.upper.swap(changed.upper);
    });
}

dioph_status dioph_model_add_row(dioph_context *context, dioph_model *model, const char *name, const int64_t *columns,
                                 const dioph_vector *coefficients, mpq_srcptr lower, mpq_srcptr upper, int64_t *index) {
    return guarded(context, [&] {
        Model &target = required(model, "model").model;
        require_below_limit(target.rows.size(), context->sizes().rows, "max-rows");
        Row row{read_terms(target, columns, coefficients), read_bound(lower, "lower"), read_bound(upper, "upper")};
        append_named(target.rows, std::move(row), name, "r", index);
    });
}

dioph_status dioph_model_set_sides(dioph_context *context, dioph_model *model, int64_t row, mpq_srcptr lower,
                                   mpq_srcptr upper) {
    return guarded(context, [&] {
        auto &rows = required(model, "model").model.rows;
        Row &target = rows[read_index(row, rows.size(), "row")];
        Bound new_lower = read_bound(lower, "lower"), new_upper = read_bound(upper, "upper");
        target.lower.swap(new_lower);
        target.upper.swap(new_upper);
    });
}

dioph_status dioph_model_set_coefficient(dioph_context *context, dioph_model *model, int64_t row, int64_t variable,
                                         mpq_srcptr value) {
    return guarded(context, [&] {
        Model &target = required(model, "model").model;
        Terms &terms = target.rows[read_index(row, target.rows.size(), "row")].terms;
        Term term{read_index(variable, target.variables.size(), "variable"), read_rational(value, "value")};
        const auto place =
            std::partition_point(terms.begin(), terms.end(), [&](const Term &t) { return t.column < term.column; });
        const bool present = place != terms.end() && place->column == term.column;
        if (sgn(term.value) == 0) {
            if (present) terms.erase(place);
        } else if (present) {
            *place = std::move(term);
        } else {
            terms.insert(place, std::move(term));
        }
    });
}

dioph_status dioph_model_remove_row(dioph_context *context, dioph_model *model, int64_t row) {
    return guarded(context, [&] {
        auto &rows = required(model, "model").model.rows;
        rows.erase(rows.begin() + static_cast<ptrdiff_t>(read_index(row, rows.size(), "row")));
    });
}

dioph_status dioph_model_add_objective(dioph_context *context, dioph_model *model, int32_t sense,
                                       const int64_t *columns, const dioph_vector *coefficients, mpq_srcptr constant) {
    return guarded(context, [&] {
        Model &target = required(model, "model").model;
        Objective objective{read_terms(target, columns, coefficients), read_bound(constant, "constant").value_or(0),
                            read_constant(sense, DIOPH_MAXIMIZE, "sense") == DIOPH_MAXIMIZE};
        append_named(target.objectives, std::move(objective), nullptr, "objective", nullptr);
    });
}

dioph_status dioph_model_clear_objectives(dioph_context *context, dioph_model *model) {
    return guarded(context, [&] { required(model, "model").model.objectives.clear(); });
}
