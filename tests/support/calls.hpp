// Every computation of the ABI on a fixed input, for the tests of promises that hold for all of them.
#pragma once

#include <functional>

#include "support/solving.hpp"

namespace dioph::test {

// The handles that the calls read and write. With `size` 4 each call is quick; with 70 most take far too long.
struct Workbench {
    Workbench(dioph_context *context, size_t size, size_t length)
        : weights(context),
          rounded(context),
          lower(context),
          upper(context),
          first(context),
          second(context),
          text(context) {
        Random random(size);
        RationalVector values, leading;
        for (size_t j = 0; j < size; ++j) values.emplace_back(random.natural(length) + 1);
        for (const Rational &x : values) leading.emplace_back(Integer(x.get_num() >> (length / 4)));
        weights = Vector(context, values);
        rounded = Vector(context, leading);
        lower = Vector(context, RationalVector(size, 0));
        upper = Vector(context, RationalVector(size, 3));
        radius = size;
        side = values[0] + values[1];
        assert_ok(dioph_guarantee_new_l1(context, radius.get_mpq_t(), guarantee.out()));

        // Market split, with an objective. The mixed twin has a slack, and an open direction.
        Model program{std::vector<Variable>(size, {true, 0, 1})};
        for (size_t i = 0; i <= size / 9; ++i) {
            IntegerVector demands;
            for (size_t j = 0; j < size; ++j) demands.emplace_back(random.between(1, size * 2));
            const Rational half = dot(demands, IntegerVector(size, 1)) / 2;
            program.rows.push_back({sparse(demands), half - (size < 9 ? 3 : 0), half});
        }
        program.objectives.push_back({sparse(values), 0, true});
        model = handle_of(context, program);
        program.variables.push_back({false, 0, Rational(1, 2)});
        program.variables.push_back({true, 0});
        program.rows[0].terms.push_back({size, 1});
        program.rows.push_back({{{0, -2}, {size + 1, 3}}, 1});
        mixed = handle_of(context, program);
    }

    Vector weights, rounded, lower, upper, first, second;
    Buffer text;
    Rational radius, side;
    Owned<dioph_guarantee, dioph_guarantee_free> guarantee;
    ModelHandle model, mixed, made;
    ResultHandle result;
    Owned<dioph_search, dioph_search_free> search, part;
    int32_t flag = 0;
};

// What the last calls wrote, as values that can be compared.
inline std::vector<RationalVector> outputs_of(dioph_context *context, const Workbench &bench) {
    const Answer answer = answer_of(context, bench.result);
    return {values_of(context, bench.first),
            values_of(context, bench.second),
            answer.objectives,
            answer.count,
            {answer.outcome, bench.flag, dioph_buffer_size(bench.text), dioph_model_row_count(bench.made)}};
}

// A call allocates nothing itself. A search that ends at a limit counts as DIOPH_STOPPED.
struct Call {
    const char *name;
    bool takes_long; // at a large size
    std::function<dioph_status(dioph_context *, Workbench &)> run;
};

inline dioph_status solve_by(dioph_context *c, Workbench &b, int32_t method, const dioph_model *model,
                             decltype(dioph_solve) *call = dioph_solve) {
    assert_ok(dioph_context_set_option(c, DIOPH_OPTION_METHOD, method));
    const dioph_status status = call(c, model, b.result.out());
    assert_ok(dioph_context_set_option(c, DIOPH_OPTION_METHOD, DIOPH_METHOD_AUTO));
    return dioph_result_outcome(b.result) == DIOPH_OUTCOME_LIMIT ? DIOPH_STOPPED : status;
}

inline dioph_status count_solutions(dioph_context *c, const dioph_model *model, dioph_result **result) {
    return dioph_enumerate(c, model, nullptr, nullptr, result);
}

inline dioph_status write_and_read(dioph_context *c, Workbench &b, int32_t format) {
    if (const dioph_status status = dioph_model_write(c, b.mixed, format, b.text)) return status;
    return dioph_model_read(c, dioph_buffer_data(b.text), dioph_buffer_size(b.text), DIOPH_FORMAT_DETECT, nullptr,
                            b.made.out());
}

inline dioph_status save_load_and_run(dioph_context *c, Workbench &b) {
    if (const dioph_status status = dioph_search_new(c, b.model, DIOPH_TASK_ENUMERATE, b.part.out())) return status;
    if (const dioph_status status = dioph_search_save(c, b.part, b.text)) return status;
    if (const dioph_status status = dioph_search_load(c, b.model, DIOPH_TASK_ENUMERATE, dioph_buffer_data(b.text),
                                                      dioph_buffer_size(b.text), b.search.out())) {
        return status;
    }
    if (const dioph_status status = dioph_search_run(c, b.search, nullptr, nullptr)) return status;
    return dioph_search_result(c, b.search, b.result.out());
}

inline std::vector<Call> every_call() {
    using C = dioph_context *;
    using B = Workbench &;
    const auto compress = [](int32_t method) {
        return [method](C c, B b) { return dioph_compress(c, b.weights, b.guarantee, method, b.first); };
    };
    const auto approximate = [](int32_t variant) {
        return [variant](C c, B b) {
            return dioph_approximate(c, b.weights, b.radius.get_mpq_t(), variant, b.first, b.second);
        };
    };
    return {
        {"revised approximation", false, approximate(DIOPH_APPROXIMATE_REVISED)},
        {"plain approximation", false, approximate(DIOPH_APPROXIMATE_PLAIN)},
        {"decompose", true,
         [](C c, B b) { return dioph_decompose(c, b.weights, b.radius.get_mpq_t(), b.first, b.second); }},
        {"compact", false, compress(DIOPH_COMPRESS_COMPACT)},
        {"paper", true, compress(DIOPH_COMPRESS_PAPER)},
        {"shortest", true, compress(DIOPH_COMPRESS_SHORTEST)},
        {"bits", false, [](C c, B b) { return dioph_compress_to_bits(c, b.weights, nullptr, 20, b.first, b.second); }},
        {"constraint", false,
         [](C c, B b) {
             return dioph_compress_constraint(c, b.weights, DIOPH_LESS_EQUAL, b.side.get_mpq_t(), b.lower, b.upper,
                                              b.first, b.second);
         }},
        {"verify", false,
         [](C c, B b) { return dioph_verify(c, b.weights, b.rounded, b.guarantee, &b.flag, b.first); }},
        {"shrink", false, [](C c, B b) { return dioph_model_shrink(c, b.mixed, b.made.out(), b.first, b.second); }},
        {"auto", true, [](C c, B b) { return solve_by(c, b, DIOPH_METHOD_AUTO, b.model); }},
        {"auto, mixed", true, [](C c, B b) { return solve_by(c, b, DIOPH_METHOD_AUTO, b.mixed); }},
        {"kannan", true, [](C c, B b) { return solve_by(c, b, DIOPH_METHOD_KANNAN, b.model); }},
        {"lenstra, mixed", true, [](C c, B b) { return solve_by(c, b, DIOPH_METHOD_LENSTRA, b.mixed); }},
        {"lexmin", true, [](C c, B b) { return solve_by(c, b, DIOPH_METHOD_AUTO, b.model, dioph_lexmin); }},
        {"count", true, [](C c, B b) { return solve_by(c, b, DIOPH_METHOD_AUTO, b.model, count_solutions); }},
        {"search", true, save_load_and_run},
        {"LP file", false, [](C c, B b) { return write_and_read(c, b, DIOPH_FORMAT_LP); }},
        {"MPS file", false, [](C c, B b) { return write_and_read(c, b, DIOPH_FORMAT_MPS); }},
        {"number list", false, [](C c, B b) { return dioph_vector_read(c, b.first, "[1, 2/3, -4e5]", 14, "list"); }},
        {"text", false, [](C c, B b) { return dioph_vector_get_text(c, b.weights, 0, 10, b.text); }},
        {"check", false, [](C c, B b) { return dioph_model_check(c, b.model, b.upper, &b.flag, b.first); }},
        {"copy", false, [](C c, B b) { return dioph_model_copy(c, b.mixed, b.made.out()); }},
    };
}

} // namespace dioph::test
