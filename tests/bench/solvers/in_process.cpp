// dioph and isl, called as libraries.
#include <isl/aff.h>
#include <isl/ilp.h>
#include <isl/mat.h>
#include <isl/set.h>
#include <isl/space.h>
#include <isl/val_gmp.h>

#include "abi/handles.hpp"
#include "peers.hpp"
#include "process.hpp"

namespace dioph::bench {
namespace {

Verdict quickest(double repeat_for, const std::function<Verdict()> &run) {
    Verdict best{};
    const double end = now() + repeat_for;
    do {
        const double start = now();
        Verdict verdict = run();
        verdict.seconds = now() - start;
        if (best.status.empty() || verdict.seconds < best.seconds) best = verdict;
    } while (now() < end);
    return best;
}

// Each row is the coefficients and then the constant.
isl_mat *isl_matrix(isl_ctx *context, std::vector<IntegerVector> rows, size_t columns) {
    isl_mat *matrix = isl_mat_alloc(context, rows.size(), columns + 1);
    for (size_t i = 0; i < rows.size(); ++i) {
        for (size_t j = 0; j <= columns; ++j) {
            matrix = isl_mat_set_element_val(matrix, i, j, isl_val_int_from_gmp(context, rows[i][j].get_mpz_t()));
        }
    }
    return matrix;
}

struct IslRows {
    std::vector<IntegerVector> equalities, inequalities;

    void add(const Row &row, size_t n) {
        for (const int sign : {1, -1}) {
            const Bound &side = sign > 0 ? row.lower : row.upper;
            if (!side || (sign < 0 && row.is_equality())) continue;
            RationalVector entries = dense(row.terms, n + 1);
            entries[n] = -*side;
            for (Rational &x : entries) x *= sign;
            (row.is_equality() ? equalities : inequalities).push_back(coprime_integers(entries));
        }
    }
};

Verdict isl_optimum(isl_set *points, const Objective &objective, isl_aff *cost, const Rational &scale) {
    isl_val *best = objective.maximize ? isl_set_max_val(points, cost) : isl_set_min_val(points, cost);
    Verdict verdict{best == nullptr ? "failed" : isl_val_is_nan(best) ? "infeasible" : "unbounded"};
    if (best != nullptr && isl_val_is_int(best)) {
        isl_val_get_num_gmp(best, verdict.objective.get_num_mpz_t());
        verdict = {"optimal", verdict.objective / scale + objective.constant};
    }
    isl_val_free(best);
    return verdict;
}

} // namespace

Verdict run_dioph(const Model &model, double repeat_for) {
    dioph_context context;
    const dioph_model handle{model};
    return quickest(repeat_for, [&]() -> Verdict {
        dioph_result *result = nullptr;
        if (dioph_solve(&context, &handle, &result) != DIOPH_OK) return {"failed"};
        const char *words[] = {"optimal", "infeasible", "unbounded", "limit"};
        Verdict verdict{words[dioph_result_outcome(result)]};
        const dioph_vector *values = dioph_result_objectives(result);
        if (verdict.status == "optimal" && dioph_vector_size(values) > 0) verdict.objective = values->values[0];
        dioph_result_free(result);
        return verdict;
    });
}

Verdict run_isl(const Model &model, double repeat_for) {
    const size_t n = model.variables.size();
    IslRows rows;
    for (size_t j = 0; j < n; ++j) {
        if (!model.variables[j].integer) return {"skipped"};
        rows.add({{{j, 1}}, model.variables[j].lower, model.variables[j].upper}, n);
    }
    for (const Row &row : model.rows) rows.add(row, n);
    isl_ctx *context = isl_ctx_alloc();
    isl_mat *equalities = isl_matrix(context, rows.equalities, n),
            *inequalities = isl_matrix(context, rows.inequalities, n);
    const Objective objective = model.objectives.empty() ? Objective() : model.objectives[0];
    Rational scale;
    IntegerVector weights = coprime_integers(dense(objective.terms, n), &scale);
    isl_aff *cost = isl_aff_zero_on_domain(isl_local_space_from_space(isl_space_set_alloc(context, 0, n)));
    for (size_t j = 0; j < n; ++j) {
        cost = isl_aff_set_coefficient_val(cost, isl_dim_in, j, isl_val_int_from_gmp(context, weights[j].get_mpz_t()));
    }
    Verdict best = quickest(repeat_for, [&] {
        isl_set *points = isl_set_from_basic_set(isl_basic_set_from_constraint_matrices(
            isl_space_set_alloc(context, 0, n), isl_mat_copy(equalities), isl_mat_copy(inequalities), isl_dim_set,
            isl_dim_div, isl_dim_param, isl_dim_cst));
        Verdict verdict = objective.terms.empty()
                              ? Verdict{isl_set_is_empty(points) ? "infeasible" : "optimal", objective.constant}
                              : isl_optimum(points, objective, cost, scale);
        isl_set_free(points);
        return verdict;
    });
    isl_aff_free(cost);
    isl_mat_free(equalities);
    isl_mat_free(inequalities);
    isl_ctx_free(context);
    return best;
}

} // namespace dioph::bench
