# Approximation, decomposition, compression and verification.

"The integer vectors b for which the sign of weights ⋅ b must be kept."
abstract type Guarantee end

"Every b with |b₁| + … + |bₙ| ≤ radius."
struct L1 <: Guarantee
    radius::Any
end

"Every b with |bᵢ| ≤ bounds[i]."
struct Box <: Guarantee
    bounds::Any
end

"`Preset(:subset_sums)`, `:cliques`, `:flows`, `:matroid`, or `Preset(:lp, delta)`."
struct Preset <: Guarantee
    keep::Symbol
    delta::Any
end

Preset(keep::Symbol) = Preset(keep, nothing)

function make_guarantee(context::Context, guarantee::L1, output)
    return dioph_guarantee_new_l1(context, new_scalar(context, guarantee.radius), output)
end

function make_guarantee(context::Context, guarantee::Box, output)
    return dioph_guarantee_new_box(context, new_vector(context, guarantee.bounds), output)
end

function make_guarantee(context::Context, guarantee::Preset, output)
    keep = constant("DIOPH_KEEP_", guarantee.keep)
    return dioph_guarantee_new_preset(context, keep, new_scalar(context, guarantee.delta), output)
end

function new_guarantee(context::Context, guarantee::Guarantee)
    return owned(output -> check(context, make_guarantee(context, guarantee, output)), dioph_guarantee_free)
end

function require_integers(guarantee)
    if guarantee isa Preset && guarantee.keep === :matroid
        refuse("the matroid guarantee gives fractions: use compress_point")
    end
    return nothing
end

"Integers `(; q, p)` with q ≥ 1 and |q αᵢ − pᵢ| < 1 / accuracy. `variant` is `:revised` or `:plain`."
function approximate(alpha, accuracy; variant::Symbol = :revised, options...)
    context = new_context(; options...)
    given, n = new_vector(context, alpha), new_scalar(context, accuracy)
    chosen = constant("DIOPH_APPROXIMATE_", variant)
    q, p = new_vector(context), new_vector(context)
    compute(() -> dioph_approximate(context, given, n, chosen, q, p), context)
    return (q = only(integers(context, q)), p = integers(context, p))
end

"`(; lambdas, vectors)` with `weights == vectors * lambdas`: each column is a short integer vector."
function decompose(weights, accuracy; options...)
    context = new_context(; options...)
    given, n = new_vector(context, weights), new_scalar(context, accuracy)
    lambdas, vectors = new_vector(context), new_vector(context)
    compute(() -> dioph_decompose(context, given, n, lambdas, vectors), context)
    shape = (Int(dioph_vector_size(given)), Int(dioph_vector_size(lambdas)))
    return (lambdas = rationals(context, lambdas), vectors = reshape(integers(context, vectors), shape))
end

function compress_status(context::Context, weights, guarantee::Guarantee, method::Symbol)
    given, keep = new_vector(context, weights), new_guarantee(context, guarantee)
    chosen = constant("DIOPH_COMPRESS_", method)
    short = new_vector(context)
    return status_of(() -> dioph_compress(context, given, keep, chosen, short), context), short
end

"Short integers with the weights' signs on the guarantee. `method` is `:compact`, `:paper` or `:shortest`."
function compress(weights, guarantee::Guarantee; method::Symbol = :compact, options...)
    require_integers(guarantee)
    context = new_context(; options...)
    status, short = compress_status(context, weights, guarantee, method)
    values = integers(context, short)
    check(context, status; partial = isempty(values) ? nothing : values)
    return values
end

"A point with one short denominator that lies in the same matroid polytopes."
function compress_point(point; method::Symbol = :compact, options...)
    context = new_context(; options...)
    status, short = compress_status(context, point, Preset(:matroid), method)
    check(context, status)
    return rationals(context, short)
end

"`(; weights, radius, guarantee_kept)`: integers below 2^max_bits, and their certified ℓ₁ radius (`nothing`: any)."
function compress_to_bits(weights, max_bits::Integer, guarantee::Union{Nothing, Guarantee} = nothing; options...)
    require_integers(guarantee)
    context = new_context(; options...)
    given, bits = new_vector(context, weights), Int64(max_bits)
    keep = guarantee === nothing ? Handle(C_NULL, nothing) : new_guarantee(context, guarantee)
    short, reached = new_vector(context), new_vector(context)
    status = compute(() -> dioph_compress_to_bits(context, given, keep, bits, short, reached), context)
    radius = only(integers(context, reached))
    return (
        weights = integers(context, short),
        radius = radius < 0 ? nothing : radius,
        guarantee_kept = status == DIOPH_OK,
    )
end

relation_of(::typeof(<=)) = DIOPH_LESS_EQUAL
relation_of(::typeof(>=)) = DIOPH_GREATER_EQUAL
relation_of(::typeof(==)) = DIOPH_EQUAL

"Short `(; weights, side)` with the same integer solutions in lower ≤ x ≤ upper. `relation` is `<=`, `>=` or `==`."
function compress_constraint(weights, relation, side, lower, upper; options...)
    context = new_context(; options...)
    given, chosen, right = new_vector(context, weights), relation_of(relation), new_scalar(context, side)
    least, most = new_vector(context, lower), new_vector(context, upper)
    short, short_side = new_vector(context), new_vector(context)
    compute(() -> dioph_compress_constraint(context, given, chosen, right, least, most, short, short_side), context)
    return (weights = integers(context, short), side = only(integers(context, short_side)))
end

"`(; agree, witness)`: whether two vectors give the same signs on the guarantee, and if not where they differ."
function verify(weights, other, guarantee::Guarantee; options...)
    context = new_context(; options...)
    left, right, keep = new_vector(context, weights), new_vector(context, other), new_guarantee(context, guarantee)
    agree, witness = Ref{Int32}(0), new_vector(context)
    compute(() -> dioph_verify(context, left, right, keep, agree, witness), context)
    return (agree = agree[] != 0, witness = agree[] != 0 ? nothing : integers(context, witness))
end
