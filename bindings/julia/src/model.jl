# Building models, and their files.

"A mixed-integer program with exact data. A bound or side of `nothing`, or an infinite one, is no limit."
struct Model
    handle::Handle
end

new_model(make) = Model(owned(make, dioph_model_free))

function Model()
    context = new_context()
    return new_model(output -> check(context, dioph_model_new(context, output)))
end

function Base.copy(model::Model)
    context = new_context()
    return new_model(output -> check(context, dioph_model_copy(context, model.handle, output)))
end

Base.deepcopy_internal(model::Model, seen::IdDict) = get!(() -> copy(model), seen, model)

function Base.show(io::IO, model::Model)
    variables, rows = dioph_model_variable_count(model.handle), dioph_model_row_count(model.handle)
    return print(io, "Model with ", variables, " variables and ", rows, " rows")
end

# Computations work on a copy, since the caller's code runs during them and may change the model.
snapshot(model::Model) = copy(model).handle

name_of(::Nothing) = C_NULL
name_of(name::AbstractString) = String(name)
kind_of(integer::Bool) = integer ? DIOPH_INTEGER : DIOPH_CONTINUOUS

# Coefficients are one number for each variable, or pairs `variable => number`.
function new_terms(context::Context, coefficients)
    items = collect(coefficients)
    all(item -> item isa Pair, items) || return C_NULL, new_vector(context, items)
    columns = Int64[first(item) - 1 for item in items]
    push!(columns, 0) # so that an empty list has an address
    return columns, new_vector(context, [last(item) for item in items])
end

"Returns the variable's index."
function add_variable!(model::Model; name = nothing, lower = nothing, upper = nothing, integer::Bool = true)
    context, index = new_context(), Ref{Int64}(0)
    least, most = new_limits(context, lower, upper)
    check(context, dioph_model_add_variable(context, model.handle, name_of(name), kind_of(integer), least, most, index))
    return index[] + 1
end

"Replaces the variable's kind and both bounds."
function set_variable!(model::Model, variable::Integer; lower = nothing, upper = nothing, integer::Bool = true)
    context = new_context()
    least, most = new_limits(context, lower, upper)
    check(context, dioph_model_set_variable(context, model.handle, variable - 1, kind_of(integer), least, most))
    return model
end

"Adds lower ≤ coefficients ⋅ x ≤ upper, and returns its index."
function add_row!(model::Model, coefficients; name = nothing, lower = nothing, upper = nothing)
    context, index = new_context(), Ref{Int64}(0)
    columns, values = new_terms(context, coefficients)
    least, most = new_limits(context, lower, upper)
    check(context, dioph_model_add_row(context, model.handle, name_of(name), columns, values, least, most, index))
    return index[] + 1
end

"Replaces both sides of a row."
function set_sides!(model::Model, row::Integer; lower = nothing, upper = nothing)
    context = new_context()
    least, most = new_limits(context, lower, upper)
    check(context, dioph_model_set_sides(context, model.handle, row - 1, least, most))
    return model
end

"Each objective only breaks the ties of those added before it."
function add_objective!(model::Model, coefficients; offset = 0, maximize::Bool = false)
    context = new_context()
    sense = maximize ? DIOPH_MAXIMIZE : DIOPH_MINIMIZE
    columns, values = new_terms(context, coefficients)
    check(
        context,
        dioph_model_add_objective(context, model.handle, sense, columns, values, new_scalar(context, offset)),
    )
    return model
end

"Leaves the model with no objective."
function clear_objectives!(model::Model)
    context = new_context()
    check(context, dioph_model_clear_objectives(context, model.handle))
    return model
end

"The names of the variables, in order."
function variable_names(model::Model)
    context, handle, name = new_context(), model.handle, Ref{Ptr{UInt8}}(C_NULL)
    found = String[]
    GC.@preserve handle for index in 1:dioph_model_variable_count(handle)
        check(context, dioph_model_get_variable(context, handle, index - 1, name, C_NULL, C_NULL, C_NULL))
        push!(found, unsafe_string(name[]))
    end
    return found
end

warn_about(note) = @warn(note)

"Reads an LP or MPS file. `format` is `:detect`, `:lp`, `:mps` or `:fixed_mps`."
function read_model(path::AbstractString; format::Symbol = :detect, on_note = warn_about, options...)
    context, chosen = new_context(; on_note, options...), constant("DIOPH_FORMAT_", format)
    return new_model(output -> compute(() -> dioph_model_read_file(context, String(path), chosen, output), context))
end

"Reads the content of an LP or MPS file."
function parse_model(text::AbstractString; format::Symbol = :detect, on_note = warn_about, options...)
    context, chosen = new_context(; on_note, options...), constant("DIOPH_FORMAT_", format)
    bytes = String(text)
    return new_model() do output
        compute(() -> dioph_model_read(context, bytes, sizeof(bytes), chosen, C_NULL, output), context)
    end
end

function written(context::Context, model::Model, format::Symbol)
    handle, chosen, buffer = snapshot(model), constant("DIOPH_FORMAT_", format), new_buffer(context)
    compute(() -> dioph_model_write(context, handle, chosen, buffer), context)
    return buffer
end

"The content of an LP or MPS file."
model_text(model::Model; format::Symbol = :lp, options...) = content(written(new_context(; options...), model, format))

"A failed write leaves an existing file whole."
function write_model(
    path::AbstractString,
    model::Model;
    format::Symbol = endswith(lowercase(path), ".mps") ? :mps : :lp,
    options...,
)
    context = new_context(; options...)
    check(context, dioph_buffer_write_file(context, written(context, model, format), String(path)))
    return nothing
end
