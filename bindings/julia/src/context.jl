# Handles, errors, options and callbacks. Each call has a C context of its own, so tasks share nothing.

"The version of the library in use."
version() = VersionNumber(unsafe_string(dioph_version()))

"""
A failure. `kind` is `:argument`, `:syntax`, `:overflow`, `:too_large`, `:memory`, `:file`, `:internal` or `:stopped`.
After a stopped `compress`, `partial` keeps the whole guarantee but is longer than it could be.
"""
struct DiophError <: Exception
    kind::Symbol
    message::String
    partial::Union{Nothing, Vector{BigInt}}
end

refuse(message) = throw(DiophError(:argument, message, nothing))

Base.showerror(io::IO, failure::DiophError) = print(io, "DiophError: ", failure.message)

const KINDS = Dict(
    DIOPH_ERROR_ARGUMENT => :argument,
    DIOPH_ERROR_SYNTAX => :syntax,
    DIOPH_ERROR_OVERFLOW => :overflow,
    DIOPH_ERROR_TOO_LARGE => :too_large,
    DIOPH_ERROR_MEMORY => :memory,
    DIOPH_ERROR_FILE => :file,
    DIOPH_STOPPED => :stopped,
)

"The constant of dioph.h whose name is `prefix` and then `name` in capitals."
function constant(prefix::String, name::Symbol)
    full = Symbol(prefix, uppercase(String(name)))
    isdefined(Dioph, full) || refuse("unknown name :$name")
    return getfield(Dioph, full)::Int32
end

# `ccall` keeps a handle alive while C uses it, and a borrowed pointer keeps its owner alive.
mutable struct Handle
    pointer::Ptr{Cvoid}
    owner::Union{Nothing, Handle}
end

Base.unsafe_convert(::Type{Ptr{Cvoid}}, handle::Handle) = handle.pointer

"Owns what `make` leaves in a `T **` output, even if it then throws."
function owned(make, free)
    output = Ref{Ptr{Cvoid}}(C_NULL)
    handle = finalizer(made -> free(made.pointer), Handle(C_NULL, nothing))
    try
        make(output)
    finally
        handle.pointer = output[]
    end
    return handle
end

mutable struct Context
    handle::Handle
    cancel::Union{Nothing, Threads.Atomic{Bool}}
    progress::Any
    on_note::Any
    visit::Any
    thrown::Any # by a callback, to be thrown again once C has returned
end

Base.unsafe_convert(::Type{Ptr{Cvoid}}, context::Context) = context.handle.pointer

function new_context(; time_limit = Inf, cancel = nothing, progress = nothing, on_note = nothing, options...)
    handle = owned(dioph_context_free) do output
        dioph_context_new(output) == DIOPH_OK || throw(OutOfMemoryError())
    end
    context = Context(handle, cancel, progress, on_note, nothing, nothing)
    check(context, dioph_context_set_time_limit(context, Float64(time_limit)))
    for (name, value) in options
        option = name === :algorithm ? DIOPH_OPTION_METHOD : constant("DIOPH_OPTION_", name)
        prefix = option == DIOPH_OPTION_METHOD ? "DIOPH_METHOD_" : "DIOPH_COMMA_"
        number = value isa Symbol ? constant(prefix, value) : value
        check(context, dioph_context_set_option(context, option, Int64(number)))
    end
    return context
end

function check(context::Context, status::Int32; partial = nothing)
    (status == DIOPH_OK || status == DIOPH_WEAKER) && return status
    message = GC.@preserve context unsafe_string(dioph_context_message(context))
    throw(DiophError(get(KINDS, status, :internal), message, partial))
end

"The counters of dioph.h, and its rounded estimates, which are `NaN` where there is none."
struct Stats
    nodes::Int64
    peak_bits::Int64
    shortened::Int64
    reduction_steps::Int64
    pivots::Int64
    work::Int64
    seconds::Float64
    share_done::Float64
    objective::Float64
    bound::Float64
end

function stats_of(context::Context)
    names = fieldnames(Stats)
    counts = [dioph_context_counter(context, constant("DIOPH_COUNTER_", name)) for name in names[1:6]]
    figures = [dioph_context_estimate(context, constant("DIOPH_ESTIMATE_", name)) for name in names[7:10]]
    return Stats(counts..., figures...)
end

# No exception may unwind C's frames. Ctrl-C is held back during a computation and let in only here.
function guarded(body, context::Context)
    context.thrown === nothing || return Int32(1)
    try
        return Int32(reenable_sigint(body) === true)
    catch thrown
        context.thrown = thrown
        return Int32(1)
    end
end

function on_tick(user::Ptr{Cvoid}, ::Ptr{Cvoid})::Int32
    context = unsafe_pointer_to_objref(user)::Context
    return guarded(context) do
        context.cancel !== nothing && context.cancel[] && return true
        return context.progress !== nothing && context.progress(stats_of(context))
    end
end

"Runs `call`, which makes one long call into C, and returns its status unchecked."
function status_of(call, context::Context)
    tick = @cfunction(on_tick, Int32, (Ptr{Cvoid}, Ptr{Cvoid}))
    context.cancel !== nothing && context.cancel[] && dioph_context_cancel(context)
    check(context, dioph_context_set_progress(context, tick, pointer_from_objref(context)))
    status = GC.@preserve context disable_sigint(call)
    context.thrown === nothing || throw(context.thrown)
    if context.on_note !== nothing
        notes = GC.@preserve context unsafe_string(dioph_context_notes(context))
        foreach(context.on_note, split(notes, '\n'; keepempty = false))
    end
    return status
end

compute(call, context::Context) = check(context, status_of(call, context))
