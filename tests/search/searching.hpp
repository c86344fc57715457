// Searches through the public ABI, and models whose searches last long enough to be cut up.
#pragma once

#include "support/models.hpp"
#include "support/solving.hpp"

namespace dioph::test {

using SearchHandle = Owned<dioph_search, dioph_search_free>;

// A model and a task.
struct Problem {
    Problem(dioph_context *owner, const Model &source, int32_t kind)
        : context(owner), model(handle_of(owner, source)), task(kind) {}

    SearchHandle fresh() const {
        SearchHandle search;
        assert_ok(dioph_search_new(context, model, task, search.out()));
        return search;
    }
    std::string saved(const dioph_search *search) const {
        const Buffer buffer(context);
        assert_ok(dioph_search_save(context, search, buffer));
        return buffer.text();
    }
    dioph_status load(const std::string &bytes, SearchHandle &search) const {
        return dioph_search_load(context, model, task, bytes.data(), static_cast<int64_t>(bytes.size()), search.out());
    }
    SearchHandle reloaded(const dioph_search *search) const {
        SearchHandle copy;
        if (load(saved(search), copy) != DIOPH_OK) fail_msg("%s", dioph_context_message(context));
        return copy;
    }
    SearchHandle split(dioph_search *search) const {
        SearchHandle part;
        assert_ok(dioph_search_split(context, search, part.out()));
        return part;
    }
    Answer answer(const dioph_search *search) const {
        ResultHandle result;
        assert_ok(dioph_search_result(context, search, result.out()));
        return answer_of(context, result);
    }

    dioph_context *context;
    ModelHandle model;
    int32_t task;
};

// Zero-one variables, and equalities with coefficients below 100 whose sides are half their sums.
inline Model market_split(Random &random, size_t rows, size_t columns) {
    Model model{std::vector<Variable>(columns, {true, 0, 1})};
    for (size_t i = 0; i < rows; ++i) {
        IntegerVector coefficients;
        Integer sum;
        for (size_t j = 0; j < columns; ++j) sum += coefficients.emplace_back(random.between(0, 99));
        const Rational side = floor_div(sum, 2);
        model.rows.push_back({sparse(coefficients), side, side});
    }
    return model;
}

// The exhaustive answer to a task on a model with bounded variables.
struct Expected {
    Expected(const Model &source, int32_t kind) : model(source), task(kind), solutions(all_solutions(source)) {
        if (solutions.empty() || task == DIOPH_TASK_ENUMERATE) return;
        Model ordered = model;
        for (size_t j = 0; task == DIOPH_TASK_LEXMIN && j < model.variables.size(); ++j) {
            ordered.objectives.push_back({{{j, 1}}});
        }
        optima = lexicographic_optima(ordered, solutions);
    }

    void check(const Answer &answer) const {
        assert_int_equal(answer.outcome, solutions.empty() ? DIOPH_OUTCOME_INFEASIBLE : DIOPH_OUTCOME_OPTIMAL);
        if (task == DIOPH_TASK_ENUMERATE) assert_true(answer.count == RationalVector{solutions.size()});
        if (solutions.empty() || task == DIOPH_TASK_ENUMERATE) return;
        assert_true(is_feasible(model, answer.point));
        RationalVector found = answer.objectives;
        if (task == DIOPH_TASK_LEXMIN) found.insert(found.end(), answer.point.begin(), answer.point.end());
        assert_true(found == optima);
    }

    // Each solution once.
    void check_listed(std::vector<RationalVector> listed) const {
        for (RationalVector &point : listed) {
            for (size_t j = 0; j < point.size(); ++j) point[j] *= model.variables[j].integer ? 1 : 0;
        }
        std::sort(listed.begin(), listed.end());
        assert_true(listed == solutions);
    }

    Model model;
    int32_t task;
    std::vector<RationalVector> solutions;
    RationalVector optima;
};

// A solution callback and what it got.
struct Listener {
    static int32_t keep(void *user, const dioph_vector *point) {
        auto &self = *static_cast<Listener *>(user);
        self.points.push_back(values_of(self.context, point));
        return 0;
    }

    dioph_context *context;
    std::vector<RationalVector> points{};
};

} // namespace dioph::test
