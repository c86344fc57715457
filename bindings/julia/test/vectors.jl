# Runs bindings/tests/vectors.txt.

using Dioph
using Test

shown(value::Rational) = isinteger(value) ? string(numerator(value)) : "$(numerator(value))/$(denominator(value))"
shown(values::AbstractVector) = join(map(shown, values), " ")
shown(value) = string(value)

function guarantee_of(text)
    kind, numbers... = split(text)
    kind == "none" && return nothing
    kind == "l1" && return L1(only(numbers))
    kind == "box" && return Box(numbers)
    return Preset(Symbol(kind), numbers...)
end

function described(found)
    found.status === :unbounded && return Any[found.status]
    found.count === nothing || return Any[found.status, found.count]
    return found.status === :optimal ? Any[found.status, found.point, found.objectives] : Any[found.status]
end

function model_answer(operation, given)
    model = parse_model(replace(given[1], ';' => '\n'); format = :lp)
    operation == "solve" && return described(solve(model; algorithm = Symbol(given[2])))
    operation == "lexmin" && return described(lexmin(model; algorithm = Symbol(given[2])))
    operation == "shrink" && return described(lexmin(shrink(model)))
    operation == "rewrite" && return described(lexmin(parse_model(model_text(model; format = Symbol(given[2])))))
    operation == "count" && return described(count_solutions(model; solution_limit = parse(Int, given[2])))
    operation == "check" && return Any[is_feasible(model, split(given[2])) ? "feasible" : "infeasible"]
    points = Vector{Rational{BigInt}}[]
    foreach_solution(point -> push!(points, point), model)
    return Any[length(points), sum(points)]
end

function answer_parts(operation, given)
    weights = split(given[1])
    if operation == "approximate"
        return Any[approximate(weights, given[2]; variant = Symbol(given[3]))...]
    elseif operation == "decompose"
        lambdas, vectors = decompose(weights, given[2])
        return Any[part for i in eachindex(lambdas) for part in (lambdas[i], vectors[:, i])]
    elseif operation == "compress"
        return Any[compress(weights, guarantee_of(given[2]); method = Symbol(given[3]))]
    elseif operation == "point"
        return Any[compress_point(weights; method = Symbol(given[2]))]
    elseif operation == "bits"
        short = compress_to_bits(weights, parse(Int, given[3]), guarantee_of(given[2]))
        return Any[short.weights, something(short.radius, "all"), short.guarantee_kept ? "kept" : "weaker"]
    elseif operation == "constraint"
        relation = Dict("<=" => (<=), ">=" => (>=), "=" => (==))[given[2]]
        return Any[compress_constraint(weights, relation, given[3], split(given[4]), split(given[5]))...]
    elseif operation == "verify"
        return Any[something(verify(weights, split(given[2]), guarantee_of(given[3])).witness, "agree")]
    end
    return model_answer(operation, given)
end

function answer(operation, given)
    try
        return join(map(shown, answer_parts(operation, given)), " ; ")
    catch failure
        failure isa DiophError || rethrow()
        return "error $(failure.kind)"
    end
end

@testset "vectors" begin
    for line in eachline(joinpath(@__DIR__, "..", "..", "tests", "vectors.txt"))
        (isempty(line) || startswith(line, "#")) && continue
        fields = split(line, " | ")
        @testset "$(fields[1])" begin
            @test answer(fields[2], fields[3:(end - 1)]) in split(fields[end], " or ")
        end
    end
end
