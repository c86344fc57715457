# Written from dioph.h by bindings/declarations/generate.py. Do not edit.

const DIOPH_OK = Int32(0)
const DIOPH_ERROR_ARGUMENT = Int32(1)
const DIOPH_ERROR_SYNTAX = Int32(2)
const DIOPH_ERROR_OVERFLOW = Int32(3)
const DIOPH_ERROR_TOO_LARGE = Int32(4)
const DIOPH_ERROR_MEMORY = Int32(5)
const DIOPH_ERROR_FILE = Int32(6)
const DIOPH_ERROR_INTERNAL = Int32(7)
const DIOPH_STOPPED = Int32(8)
const DIOPH_WEAKER = Int32(9)
const DIOPH_OPTION_METHOD = Int32(0)
const DIOPH_OPTION_THREADS = Int32(1)
const DIOPH_OPTION_WORK_LIMIT = Int32(2)
const DIOPH_OPTION_NODE_LIMIT = Int32(3)
const DIOPH_OPTION_SOLUTION_LIMIT = Int32(4)
const DIOPH_OPTION_FORCE_SHORTENING = Int32(5)
const DIOPH_OPTION_LITERAL_INFINITY = Int32(6)
const DIOPH_OPTION_COMMA = Int32(7)
const DIOPH_OPTION_MAX_DIGITS = Int32(8)
const DIOPH_OPTION_MAX_EXPONENT = Int32(9)
const DIOPH_OPTION_MAX_VARIABLES = Int32(10)
const DIOPH_OPTION_MAX_ROWS = Int32(11)
const DIOPH_OPTION_MAX_LINE_BYTES = Int32(12)
const DIOPH_OPTION_MAX_INPUT_BYTES = Int32(13)
const DIOPH_OPTION_MAX_OBJECT_BYTES = Int32(14)
const DIOPH_METHOD_AUTO = Int32(0)
const DIOPH_METHOD_KANNAN = Int32(1)
const DIOPH_METHOD_LENSTRA = Int32(2)
const DIOPH_COMMA_DETECT = Int32(0)
const DIOPH_COMMA_SEPARATOR = Int32(1)
const DIOPH_COMMA_DECIMAL = Int32(2)
const DIOPH_COMMA_THOUSANDS = Int32(3)
const DIOPH_COUNTER_NODES = Int32(0)
const DIOPH_COUNTER_PEAK_BITS = Int32(1)
const DIOPH_COUNTER_SHORTENED = Int32(2)
const DIOPH_COUNTER_REDUCTION_STEPS = Int32(3)
const DIOPH_COUNTER_PIVOTS = Int32(4)
const DIOPH_COUNTER_WORK = Int32(5)
const DIOPH_ESTIMATE_SECONDS = Int32(0)
const DIOPH_ESTIMATE_SHARE_DONE = Int32(1)
const DIOPH_ESTIMATE_OBJECTIVE = Int32(2)
const DIOPH_ESTIMATE_BOUND = Int32(3)
const DIOPH_APPROXIMATE_REVISED = Int32(0)
const DIOPH_APPROXIMATE_PLAIN = Int32(1)
const DIOPH_KEEP_SUBSET_SUMS = Int32(0)
const DIOPH_KEEP_CLIQUES = Int32(1)
const DIOPH_KEEP_FLOWS = Int32(2)
const DIOPH_KEEP_LP = Int32(3)
const DIOPH_KEEP_MATROID = Int32(4)
const DIOPH_COMPRESS_COMPACT = Int32(0)
const DIOPH_COMPRESS_PAPER = Int32(1)
const DIOPH_COMPRESS_SHORTEST = Int32(2)
const DIOPH_LESS_EQUAL = Int32(0)
const DIOPH_GREATER_EQUAL = Int32(1)
const DIOPH_EQUAL = Int32(2)
const DIOPH_INTEGER = Int32(0)
const DIOPH_CONTINUOUS = Int32(1)
const DIOPH_MINIMIZE = Int32(0)
const DIOPH_MAXIMIZE = Int32(1)
const DIOPH_FORMAT_DETECT = Int32(0)
const DIOPH_FORMAT_LP = Int32(1)
const DIOPH_FORMAT_MPS = Int32(2)
const DIOPH_FORMAT_FIXED_MPS = Int32(3)
const DIOPH_OUTCOME_OPTIMAL = Int32(0)
const DIOPH_OUTCOME_INFEASIBLE = Int32(1)
const DIOPH_OUTCOME_UNBOUNDED = Int32(2)
const DIOPH_OUTCOME_LIMIT = Int32(3)
const DIOPH_TASK_SOLVE = Int32(0)
const DIOPH_TASK_LEXMIN = Int32(1)
const DIOPH_TASK_ENUMERATE = Int32(2)

function dioph_version()
    return ccall((:dioph_version, libdioph), Ptr{UInt8}, ())
end

function dioph_status_text(status)
    return ccall((:dioph_status_text, libdioph), Ptr{UInt8}, (Int32,), status)
end

function dioph_context_new(context)
    return ccall((:dioph_context_new, libdioph), Int32, (Ptr{Ptr{Cvoid}},), context)
end

function dioph_context_free(context)
    return ccall((:dioph_context_free, libdioph), Cvoid, (Ptr{Cvoid},), context)
end

function dioph_context_message(context)
    return ccall((:dioph_context_message, libdioph), Ptr{UInt8}, (Ptr{Cvoid},), context)
end

function dioph_context_notes(context)
    return ccall((:dioph_context_notes, libdioph), Ptr{UInt8}, (Ptr{Cvoid},), context)
end

function dioph_context_set_option(context, option, value)
    return ccall((:dioph_context_set_option, libdioph), Int32, (Ptr{Cvoid}, Int32, Int64), context, option, value)
end

function dioph_context_get_option(context, option, value)
    return ccall((:dioph_context_get_option, libdioph), Int32, (Ptr{Cvoid}, Int32, Ptr{Int64}), context, option, value)
end

function dioph_context_set_time_limit(context, seconds)
    return ccall((:dioph_context_set_time_limit, libdioph), Int32, (Ptr{Cvoid}, Float64), context, seconds)
end

function dioph_context_cancel(context)
    return ccall((:dioph_context_cancel, libdioph), Cvoid, (Ptr{Cvoid},), context)
end

function dioph_context_clear_cancel(context)
    return ccall((:dioph_context_clear_cancel, libdioph), Cvoid, (Ptr{Cvoid},), context)
end

function dioph_context_set_progress(context, callback, user)
    return ccall(
        (:dioph_context_set_progress, libdioph),
        Int32,
        (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}),
        context,
        callback,
        user,
    )
end

function dioph_context_counter(context, counter)
    return ccall((:dioph_context_counter, libdioph), Int64, (Ptr{Cvoid}, Int32), context, counter)
end

function dioph_context_estimate(context, estimate)
    return ccall((:dioph_context_estimate, libdioph), Float64, (Ptr{Cvoid}, Int32), context, estimate)
end

function dioph_vector_new(context, size, vector)
    return ccall((:dioph_vector_new, libdioph), Int32, (Ptr{Cvoid}, Int64, Ptr{Ptr{Cvoid}}), context, size, vector)
end

function dioph_vector_free(vector)
    return ccall((:dioph_vector_free, libdioph), Cvoid, (Ptr{Cvoid},), vector)
end

function dioph_vector_size(vector)
    return ccall((:dioph_vector_size, libdioph), Int64, (Ptr{Cvoid},), vector)
end

function dioph_vector_resize(context, vector, size)
    return ccall((:dioph_vector_resize, libdioph), Int32, (Ptr{Cvoid}, Ptr{Cvoid}, Int64), context, vector, size)
end

function dioph_vector_set_mpq(context, vector, index, value)
    return ccall(
        (:dioph_vector_set_mpq, libdioph),
        Int32,
        (Ptr{Cvoid}, Ptr{Cvoid}, Int64, Ptr{Cvoid}),
        context,
        vector,
        index,
        value,
    )
end

function dioph_vector_set_mpz(context, vector, index, value)
    return ccall(
        (:dioph_vector_set_mpz, libdioph),
        Int32,
        (Ptr{Cvoid}, Ptr{Cvoid}, Int64, Ptr{Cvoid}),
        context,
        vector,
        index,
        value,
    )
end

function dioph_vector_set_int64(context, vector, index, value)
    return ccall(
        (:dioph_vector_set_int64, libdioph),
        Int32,
        (Ptr{Cvoid}, Ptr{Cvoid}, Int64, Int64),
        context,
        vector,
        index,
        value,
    )
end

function dioph_vector_set_double(context, vector, index, value)
    return ccall(
        (:dioph_vector_set_double, libdioph),
        Int32,
        (Ptr{Cvoid}, Ptr{Cvoid}, Int64, Float64),
        context,
        vector,
        index,
        value,
    )
end

function dioph_vector_set_text(context, vector, index, text)
    return ccall(
        (:dioph_vector_set_text, libdioph),
        Int32,
        (Ptr{Cvoid}, Ptr{Cvoid}, Int64, Cstring),
        context,
        vector,
        index,
        text,
    )
end

function dioph_vector_assign_int64(context, vector, values, size)
    return ccall(
        (:dioph_vector_assign_int64, libdioph),
        Int32,
        (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Int64}, Int64),
        context,
        vector,
        values,
        size,
    )
end

function dioph_vector_assign_double(context, vector, values, size)
    return ccall(
        (:dioph_vector_assign_double, libdioph),
        Int32,
        (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Float64}, Int64),
        context,
        vector,
        values,
        size,
    )
end

function dioph_vector_read(context, vector, bytes, size, source)
    return ccall(
        (:dioph_vector_read, libdioph),
        Int32,
        (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{UInt8}, Int64, Cstring),
        context,
        vector,
        bytes,
        size,
        source,
    )
end

function dioph_vector_get_mpq(context, vector, index, value)
    return ccall(
        (:dioph_vector_get_mpq, libdioph),
        Int32,
        (Ptr{Cvoid}, Ptr{Cvoid}, Int64, Ptr{Ptr{Cvoid}}),
        context,
        vector,
        index,
        value,
    )
end

function dioph_vector_get_int64(context, vector, index, value)
    return ccall(
        (:dioph_vector_get_int64, libdioph),
        Int32,
        (Ptr{Cvoid}, Ptr{Cvoid}, Int64, Ptr{Int64}),
        context,
        vector,
        index,
        value,
    )
end

function dioph_vector_get_double(context, vector, index, value)
    return ccall(
        (:dioph_vector_get_double, libdioph),
        Int32,
        (Ptr{Cvoid}, Ptr{Cvoid}, Int64, Ptr{Float64}),
        context,
        vector,
        index,
        value,
    )
end

function dioph_vector_get_text(context, vector, index, base, text)
    return ccall(
        (:dioph_vector_get_text, libdioph),
        Int32,
        (Ptr{Cvoid}, Ptr{Cvoid}, Int64, Int32, Ptr{Cvoid}),
        context,
        vector,
        index,
        base,
        text,
    )
end

function dioph_buffer_new(context, buffer)
    return ccall((:dioph_buffer_new, libdioph), Int32, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), context, buffer)
end

function dioph_buffer_free(buffer)
    return ccall((:dioph_buffer_free, libdioph), Cvoid, (Ptr{Cvoid},), buffer)
end

function dioph_buffer_data(buffer)
    return ccall((:dioph_buffer_data, libdioph), Ptr{UInt8}, (Ptr{Cvoid},), buffer)
end

function dioph_buffer_size(buffer)
    return ccall((:dioph_buffer_size, libdioph), Int64, (Ptr{Cvoid},), buffer)
end

function dioph_buffer_write_file(context, buffer, path)
    return ccall((:dioph_buffer_write_file, libdioph), Int32, (Ptr{Cvoid}, Ptr{Cvoid}, Cstring), context, buffer, path)
end

function dioph_approximate(context, alpha, accuracy, variant, q, p)
    return ccall(
        (:dioph_approximate, libdioph),
        Int32,
        (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Int32, Ptr{Cvoid}, Ptr{Cvoid}),
        context,
        alpha,
        accuracy,
        variant,
        q,
        p,
    )
end

function dioph_decompose(context, weights, accuracy, lambdas, vectors)
    return ccall(
        (:dioph_decompose, libdioph),
        Int32,
        (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}),
        context,
        weights,
        accuracy,
        lambdas,
        vectors,
    )
end

function dioph_guarantee_new_l1(context, radius, guarantee)
    return ccall(
        (:dioph_guarantee_new_l1, libdioph),
        Int32,
        (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}),
        context,
        radius,
        guarantee,
    )
end

function dioph_guarantee_new_box(context, bounds, guarantee)
    return ccall(
        (:dioph_guarantee_new_box, libdioph),
        Int32,
        (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}),
        context,
        bounds,
        guarantee,
    )
end

function dioph_guarantee_new_preset(context, preset, delta, guarantee)
    return ccall(
        (:dioph_guarantee_new_preset, libdioph),
        Int32,
        (Ptr{Cvoid}, Int32, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}),
        context,
        preset,
        delta,
        guarantee,
    )
end

function dioph_guarantee_free(guarantee)
    return ccall((:dioph_guarantee_free, libdioph), Cvoid, (Ptr{Cvoid},), guarantee)
end

function dioph_compress(context, weights, guarantee, method, compressed)
    return ccall(
        (:dioph_compress, libdioph),
        Int32,
        (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Int32, Ptr{Cvoid}),
        context,
        weights,
        guarantee,
        method,
        compressed,
    )
end

function dioph_compress_to_bits(context, weights, guarantee, max_bits, compressed, radius)
    return ccall(
        (:dioph_compress_to_bits, libdioph),
        Int32,
        (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Int64, Ptr{Cvoid}, Ptr{Cvoid}),
        context,
        weights,
        guarantee,
        max_bits,
        compressed,
        radius,
    )
end

function dioph_compress_constraint(context, weights, relation, side, lower, upper, new_weights, new_side)
    return ccall(
        (:dioph_compress_constraint, libdioph),
        Int32,
        (Ptr{Cvoid}, Ptr{Cvoid}, Int32, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}),
        context,
        weights,
        relation,
        side,
        lower,
        upper,
        new_weights,
        new_side,
    )
end

function dioph_verify(context, weights, other, guarantee, agree, witness)
    return ccall(
        (:dioph_verify, libdioph),
        Int32,
        (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Int32}, Ptr{Cvoid}),
        context,
        weights,
        other,
        guarantee,
        agree,
        witness,
    )
end

function dioph_model_new(context, model)
    return ccall((:dioph_model_new, libdioph), Int32, (Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), context, model)
end

function dioph_model_copy(context, model, copy)
    return ccall((:dioph_model_copy, libdioph), Int32, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), context, model, copy)
end

function dioph_model_free(model)
    return ccall((:dioph_model_free, libdioph), Cvoid, (Ptr{Cvoid},), model)
end

function dioph_model_add_variable(context, model, name, kind, lower, upper, index)
    return ccall(
        (:dioph_model_add_variable, libdioph),
        Int32,
        (Ptr{Cvoid}, Ptr{Cvoid}, Cstring, Int32, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Int64}),
        context,
        model,
        name,
        kind,
        lower,
        upper,
        index,
    )
end

function dioph_model_set_variable(context, model, variable, kind, lower, upper)
    return ccall(
        (:dioph_model_set_variable, libdioph),
        Int32,
        (Ptr{Cvoid}, Ptr{Cvoid}, Int64, Int32, Ptr{Cvoid}, Ptr{Cvoid}),
        context,
        model,
        variable,
        kind,
        lower,
        upper,
    )
end

function dioph_model_add_row(context, model, name, columns, coefficients, lower, upper, index)
    return ccall(
        (:dioph_model_add_row, libdioph),
        Int32,
        (Ptr{Cvoid}, Ptr{Cvoid}, Cstring, Ptr{Int64}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Int64}),
        context,
        model,
        name,
        columns,
        coefficients,
        lower,
        upper,
        index,
    )
end

function dioph_model_set_sides(context, model, row, lower, upper)
    return ccall(
        (:dioph_model_set_sides, libdioph),
        Int32,
        (Ptr{Cvoid}, Ptr{Cvoid}, Int64, Ptr{Cvoid}, Ptr{Cvoid}),
        context,
        model,
        row,
        lower,
        upper,
    )
end

function dioph_model_set_coefficient(context, model, row, variable, value)
    return ccall(
        (:dioph_model_set_coefficient, libdioph),
        Int32,
        (Ptr{Cvoid}, Ptr{Cvoid}, Int64, Int64, Ptr{Cvoid}),
        context,
        model,
        row,
        variable,
        value,
    )
end

function dioph_model_remove_row(context, model, row)
    return ccall((:dioph_model_remove_row, libdioph), Int32, (Ptr{Cvoid}, Ptr{Cvoid}, Int64), context, model, row)
end

function dioph_model_add_objective(context, model, sense, columns, coefficients, constant)
    return ccall(
        (:dioph_model_add_objective, libdioph),
        Int32,
        (Ptr{Cvoid}, Ptr{Cvoid}, Int32, Ptr{Int64}, Ptr{Cvoid}, Ptr{Cvoid}),
        context,
        model,
        sense,
        columns,
        coefficients,
        constant,
    )
end

function dioph_model_clear_objectives(context, model)
    return ccall((:dioph_model_clear_objectives, libdioph), Int32, (Ptr{Cvoid}, Ptr{Cvoid}), context, model)
end

function dioph_model_variable_count(model)
    return ccall((:dioph_model_variable_count, libdioph), Int64, (Ptr{Cvoid},), model)
end

function dioph_model_row_count(model)
    return ccall((:dioph_model_row_count, libdioph), Int64, (Ptr{Cvoid},), model)
end

function dioph_model_objective_count(model)
    return ccall((:dioph_model_objective_count, libdioph), Int64, (Ptr{Cvoid},), model)
end

function dioph_model_get_variable(context, model, variable, name, kind, lower, upper)
    return ccall(
        (:dioph_model_get_variable, libdioph),
        Int32,
        (Ptr{Cvoid}, Ptr{Cvoid}, Int64, Ptr{Ptr{UInt8}}, Ptr{Int32}, Ptr{Ptr{Cvoid}}, Ptr{Ptr{Cvoid}}),
        context,
        model,
        variable,
        name,
        kind,
        lower,
        upper,
    )
end

function dioph_model_get_row(context, model, row, name, coefficients, lower, upper)
    return ccall(
        (:dioph_model_get_row, libdioph),
        Int32,
        (Ptr{Cvoid}, Ptr{Cvoid}, Int64, Ptr{Ptr{UInt8}}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}, Ptr{Ptr{Cvoid}}),
        context,
        model,
        row,
        name,
        coefficients,
        lower,
        upper,
    )
end

function dioph_model_get_objective(context, model, objective, sense, coefficients, constant)
    return ccall(
        (:dioph_model_get_objective, libdioph),
        Int32,
        (Ptr{Cvoid}, Ptr{Cvoid}, Int64, Ptr{Int32}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}),
        context,
        model,
        objective,
        sense,
        coefficients,
        constant,
    )
end

function dioph_model_check(context, model, point, feasible, objectives)
    return ccall(
        (:dioph_model_check, libdioph),
        Int32,
        (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Int32}, Ptr{Cvoid}),
        context,
        model,
        point,
        feasible,
        objectives,
    )
end

function dioph_model_shrink(context, model, shrunken, bits_before, bits_after)
    return ccall(
        (:dioph_model_shrink, libdioph),
        Int32,
        (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}, Ptr{Cvoid}, Ptr{Cvoid}),
        context,
        model,
        shrunken,
        bits_before,
        bits_after,
    )
end

function dioph_model_read(context, bytes, size, format, source, model)
    return ccall(
        (:dioph_model_read, libdioph),
        Int32,
        (Ptr{Cvoid}, Ptr{UInt8}, Int64, Int32, Cstring, Ptr{Ptr{Cvoid}}),
        context,
        bytes,
        size,
        format,
        source,
        model,
    )
end

function dioph_model_read_file(context, path, format, model)
    return ccall(
        (:dioph_model_read_file, libdioph),
        Int32,
        (Ptr{Cvoid}, Cstring, Int32, Ptr{Ptr{Cvoid}}),
        context,
        path,
        format,
        model,
    )
end

function dioph_model_write(context, model, format, text)
    return ccall(
        (:dioph_model_write, libdioph),
        Int32,
        (Ptr{Cvoid}, Ptr{Cvoid}, Int32, Ptr{Cvoid}),
        context,
        model,
        format,
        text,
    )
end

function dioph_solve(context, model, result)
    return ccall((:dioph_solve, libdioph), Int32, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), context, model, result)
end

function dioph_lexmin(context, model, result)
    return ccall((:dioph_lexmin, libdioph), Int32, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}), context, model, result)
end

function dioph_enumerate(context, model, callback, user, result)
    return ccall(
        (:dioph_enumerate, libdioph),
        Int32,
        (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}),
        context,
        model,
        callback,
        user,
        result,
    )
end

function dioph_result_free(result)
    return ccall((:dioph_result_free, libdioph), Cvoid, (Ptr{Cvoid},), result)
end

function dioph_result_outcome(result)
    return ccall((:dioph_result_outcome, libdioph), Int32, (Ptr{Cvoid},), result)
end

function dioph_result_point(result)
    return ccall((:dioph_result_point, libdioph), Ptr{Cvoid}, (Ptr{Cvoid},), result)
end

function dioph_result_objectives(result)
    return ccall((:dioph_result_objectives, libdioph), Ptr{Cvoid}, (Ptr{Cvoid},), result)
end

function dioph_result_bounds(result)
    return ccall((:dioph_result_bounds, libdioph), Ptr{Cvoid}, (Ptr{Cvoid},), result)
end

function dioph_result_ray(result)
    return ccall((:dioph_result_ray, libdioph), Ptr{Cvoid}, (Ptr{Cvoid},), result)
end

function dioph_result_count(result)
    return ccall((:dioph_result_count, libdioph), Ptr{Cvoid}, (Ptr{Cvoid},), result)
end

function dioph_search_new(context, model, task, search)
    return ccall(
        (:dioph_search_new, libdioph),
        Int32,
        (Ptr{Cvoid}, Ptr{Cvoid}, Int32, Ptr{Ptr{Cvoid}}),
        context,
        model,
        task,
        search,
    )
end

function dioph_search_free(search)
    return ccall((:dioph_search_free, libdioph), Cvoid, (Ptr{Cvoid},), search)
end

function dioph_search_run(context, search, callback, user)
    return ccall(
        (:dioph_search_run, libdioph),
        Int32,
        (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}),
        context,
        search,
        callback,
        user,
    )
end

function dioph_search_result(context, search, result)
    return ccall(
        (:dioph_search_result, libdioph),
        Int32,
        (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}),
        context,
        search,
        result,
    )
end

function dioph_search_save(context, search, checkpoint)
    return ccall(
        (:dioph_search_save, libdioph),
        Int32,
        (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}),
        context,
        search,
        checkpoint,
    )
end

function dioph_search_load(context, model, task, bytes, size, search)
    return ccall(
        (:dioph_search_load, libdioph),
        Int32,
        (Ptr{Cvoid}, Ptr{Cvoid}, Int32, Ptr{UInt8}, Int64, Ptr{Ptr{Cvoid}}),
        context,
        model,
        task,
        bytes,
        size,
        search,
    )
end

function dioph_search_split(context, search, part)
    return ccall(
        (:dioph_search_split, libdioph),
        Int32,
        (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Ptr{Cvoid}}),
        context,
        search,
        part,
    )
end

function dioph_search_merge(context, search, part)
    return ccall((:dioph_search_merge, libdioph), Int32, (Ptr{Cvoid}, Ptr{Cvoid}, Ptr{Cvoid}), context, search, part)
end

function dioph_compress_doubles(weights, size, radius, compressed)
    return ccall(
        (:dioph_compress_doubles, libdioph),
        Int32,
        (Ptr{Float64}, Int64, Int64, Ptr{Int64}),
        weights,
        size,
        radius,
        compressed,
    )
end

function dioph_solve_int64(rows, columns, matrix, sides, cost, outcome, point)
    return ccall(
        (:dioph_solve_int64, libdioph),
        Int32,
        (Int64, Int64, Ptr{Int64}, Ptr{Int64}, Ptr{Int64}, Ptr{Int32}, Ptr{Int64}),
        rows,
        columns,
        matrix,
        sides,
        cost,
        outcome,
        point,
    )
end
