using Dioph
using Test

# An installed package has no copy of the shared vectors.
if isfile(joinpath(@__DIR__, "..", "..", "tests", "vectors.txt"))
    include("vectors.jl")
end

# A market split instance that takes far longer than any test waits.
function hard_model()
    model, state = Model(), Int64(1)
    foreach(_ -> add_variable!(model; lower = 0, upper = 1), 1:130)
    for _ in 1:14
        row = Int64[]
        for _ in 1:130
            state = state * 48271 % 2147483647
            # Squared, because lattice reduction sees through the generator's own output.
            push!(row, (state * state ÷ 1024) % 100)
        end
        add_row!(model, row; lower = sum(row) ÷ 2, upper = sum(row) ÷ 2)
    end
    return model
end

@testset "numbers" begin
    everything = L1(big(10)^60)
    @test compress([0.1, 1.0], everything) == [3602879701896397, 36028797018963968]
    @test compress(Any[typemin(Int64), 1 // 3], everything) == [-3 * big(2)^63, 1]
    @test_throws DiophError compress([1 // 0], everything)
    @test_throws DiophError compress([NaN], everything)
end

@testset "models" begin
    model = Model()
    x = add_variable!(model; name = "x", lower = 1, upper = 10)
    y = add_variable!(model; name = "y", lower = -Inf, integer = false)
    row = add_row!(model, [y => 2]; upper = 7)
    add_objective!(model, Dict(x => 1, y => 1); maximize = true)
    original = deepcopy(model)
    set_sides!(model, row; upper = 9)
    GC.gc()
    @test solve(model).point == [10, 9 // 2]
    @test solve(original).point == [10, 7 // 2]
    mktempdir() do folder
        write_model(joinpath(folder, "model.mps"), model)
        @test variable_names(read_model(joinpath(folder, "model.mps"))) == ["x", "y"]
    end
    @test foreach_solution(_ -> :stop, model).status === :limit
    @test_throws DomainError foreach_solution(_ -> throw(DomainError(0)), model)
end

@testset "stopping" begin
    hard = hard_model()
    @test solve(hard; time_limit = 0.05).status === :limit
    @test solve(hard; progress = stats -> stats.work > 0).status === :limit
    @test solve(hard; cancel = Threads.Atomic{Bool}(true)).status === :limit
    @test_throws DomainError solve(hard; progress = _ -> throw(DomainError(0)))
end

@testset "example" begin
    example = Module()
    Base.include(example, joinpath(@__DIR__, "..", "examples", "example.jl"))
    @test Core.eval(example, :(best.objectives)) == [big"66666666666666666666666666668"]
end
