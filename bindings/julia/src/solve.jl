# Solving, counting, listing, checking and shrinking.

"What a search found, as in dioph.h. `status` is `:optimal`, `:infeasible`, `:unbounded` or `:limit`."
struct Result
    status::Symbol
    point::Union{Nothing, Vector{Exact}}
    objectives::Vector{Exact}
    bounds::Vector{Exact}
    ray::Union{Nothing, Vector{Exact}}
    count::Union{Nothing, BigInt}
    stats::Stats
end

const OUTCOMES = Dict(
    DIOPH_OUTCOME_OPTIMAL => :optimal,
    DIOPH_OUTCOME_INFEASIBLE => :infeasible,
    DIOPH_OUTCOME_UNBOUNDED => :unbounded,
    DIOPH_OUTCOME_LIMIT => :limit,
)

function result_of(call, context::Context)
    result = owned(output -> compute(() -> call(output), context), dioph_result_free)
    listed(address) = rationals(context, Handle(address, result))
    optional(address) = address == C_NULL ? nothing : listed(address)
    counted = optional(dioph_result_count(result))
    return Result(
        OUTCOMES[dioph_result_outcome(result)],
        optional(dioph_result_point(result)),
        listed(dioph_result_objectives(result)),
        listed(dioph_result_bounds(result)),
        optional(dioph_result_ray(result)),
        counted === nothing ? nothing : numerator(only(counted)),
        stats_of(context),
    )
end

"Optimises the objectives in order. A limit is a status, not an exception."
function solve(model::Model; options...)
    context, handle = new_context(; options...), snapshot(model)
    return result_of(output -> dioph_solve(context, handle, output), context)
end

"The lexicographically least optimal point."
function lexmin(model::Model; options...)
    context, handle = new_context(; options...), snapshot(model)
    return result_of(output -> dioph_lexmin(context, handle, output), context)
end

"Counts the feasible assignments of the integer variables."
function count_solutions(model::Model; options...)
    context, handle = new_context(; options...), snapshot(model)
    return result_of(output -> dioph_enumerate(context, handle, C_NULL, C_NULL, output), context)
end

function on_point(user::Ptr{Cvoid}, point::Ptr{Cvoid})::Int32
    context = unsafe_pointer_to_objref(user)::Context
    return guarded(() -> context.visit(rationals(context, Handle(point, nothing))) === :stop, context)
end

"Calls `visit` with a point for each of those assignments, in no fixed order, until it returns `:stop`."
function foreach_solution(visit, model::Model; options...)
    context, handle = new_context(; options...), snapshot(model)
    context.visit = visit
    callback = @cfunction(on_point, Int32, (Ptr{Cvoid}, Ptr{Cvoid}))
    return result_of(
        output -> dioph_enumerate(context, handle, callback, pointer_from_objref(context), output),
        context,
    )
end

"Tests a point exactly. `on_note` gets the first thing that it breaks."
function is_feasible(model::Model, point; options...)
    context, handle, feasible = new_context(; options...), snapshot(model), Ref{Int32}(0)
    given = new_vector(context, point)
    compute(() -> dioph_model_check(context, handle, given, feasible, C_NULL), context)
    return feasible[] != 0
end

"A model with short numbers, and the same feasible set and optimal points."
function shrink(model::Model; options...)
    context, handle = new_context(; options...), snapshot(model)
    return new_model(output -> compute(() -> dioph_model_shrink(context, handle, output, C_NULL, C_NULL), context))
end
